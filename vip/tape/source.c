#include "vip/tape/source.h"

#include <stdlib.h>

#include "vip/tape/input_stage.h"

tape_edits tape_source_edits(const tape_source *source, const message_sink *sink) {
    tape_edits edits = {0};
    vip_error error;
    char *text = source->read_edits ? source->read_edits(source->context) : NULL;
    if (text && !edits_parse(&edits, text, &error))
        tell(sink, REPORT_WARNING, "%s: in the file of its edits, %s", source->name, error.text);
    free(text);
    return edits;
}

bool tape_source_read(const tape_source *source, const message_sink *sink, tape_contents *contents,
                      vip_error *error) {
    if (source->known) {
        *contents = side_assemble(&(tape_capture){.contents = *source->known}, 1);
        return true;
    }
    *contents = (tape_contents){0};
    const tape_audio *audio = source->play(source->context, error);
    if (!audio)
        return false;
    tape_capture capture = {.edits = tape_source_edits(source, sink)};
    const bool ok = tape_scan(audio, NULL, &capture.contents, error);
    source->stop(source->context, audio, &capture.contents);
    if (ok)
        *contents = side_assemble(&capture, 1);
    else
        vip_error_within(error, source->name);
    capture_free(&capture);
    return ok;
}

bool tape_source_hear(const tape_source *source, uint32_t channel, double from, double to,
                      tape_signal *signal, vip_error *error) {
    const tape_audio *audio = source->play(source->context, error);
    if (!audio)
        return false;
    tape_input_stage(signal, audio, channel, from, to);
    source->stop(source->context, audio, NULL);
    return true;
}
