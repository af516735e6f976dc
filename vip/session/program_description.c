/* Tells the user what a file was taken for. */
#include <string.h>

#include "firmware/firmware.h"
#include "vip/session/program_file.h"

void program_describe(const program_bytes *bytes, program_identity identity, char *text,
                      size_t size) {
    const char *title = program_kinds[identity.kind].title;
    if (identity.had_room) {
        snprintf(text, size, "memory image with room for the %s interpreter", title);
    } else if (identity.kind != KIND_IMAGE) {
        snprintf(text, size, "%s program", title);
        if (identity.evidence)
            text_append(text, size, " (it uses opcode %04X)", identity.evidence);
    } else {
        const firmware_entry *inside = firmware_recognise(bytes->values, bytes->end);
        /* Its relatives and patched copies start as CHIP-8 does. */
        const bool like_chip8 = memcmp(bytes->values, firmware_chip8.bytes, 8) == 0;
        snprintf(text, size, "memory image %s%s", inside ? "with the " : "",
                 inside       ? inside->title
                 : like_chip8 ? "with a variant of the CHIP-8 interpreter"
                              : "of 1802 code");
    }
}

void program_file_announce(const message_sink *sink, const program_file *file, const char *more) {
    char kind[128];
    program_describe(&file->bytes, file->identity, kind, sizeof kind);
    const uint32_t size = file->bytes.end - file->bytes.start;
    tell(sink, REPORT_NOTE, "%s (%s): %s, %u byte%s at %04X%s", path_name(file->name.text),
         file->bytes.form, kind, size, plural(size), file->bytes.start, more);
    if (file->listing.text[0])
        tell(sink, REPORT_NOTE, "%s: it is read with the listing %s, which has %u name%s",
             path_name(file->name.text), path_name(file->listing.text), file->symbols.count,
             plural(file->symbols.count));
    if (file->bytes.warning[0])
        tell(sink, REPORT_WARNING, "%s: %s", file->name.text, file->bytes.warning);
}
