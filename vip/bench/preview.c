#include "vip/bench/preview.h"

#include <stdlib.h>
#include <string.h>

#include "vip/session/session.h"

enum { LOOKS = 10, FRAMES_BETWEEN_LOOKS = 30 };

void preview_describe(program_preview *preview, const tape_recording *recording) {
    uint8_t values[TAPE_MAX_PAGES * VIP_PAGE];
    tape_recording_values(recording, values);
    *preview = (program_preview){.kind = "program for another machine"};
    sha1_text(values, recording->size, preview->sha1);
    program_bytes *bytes = allocate(1, sizeof *bytes);
    program_identity identity;
    vip_error unused;
    if (program_from_binary(bytes, values, recording->size, &unused) &&
        program_identify(bytes, &(program_hints){0}, &identity, &unused))
        program_describe(bytes, identity, preview->kind, sizeof preview->kind);
    free(bytes);
}

static bool is_blank(const vip_screen *screen) {
    return memcmp(screen->pixels, screen->pixels + 1, SCREEN_PIXELS - 1) == 0;
}

void preview_make(program_preview *preview, const tape_recording *recording,
                  const firmware_shelf *shelf, const found_firmware *monitor) {
    preview_describe(preview, recording);
    tape_recording lone = *recording;
    const tape_source tape = {.name = "", .known = &(tape_contents){.recordings = {&lone, 1, 1}}};
    session *s = session_create(&(session_setup){.host.firmware = *shelf, .monitor = monitor});
    vip_error unused;
    const bool runs = session_adopt(s,
                                    program_file_read(&s->setup.host,
                                                      &(program_source){.name = "", .tape = &tape},
                                                      &(read_request){0}, &unused),
                                    &unused);
    for (uint32_t look = 0; runs && look < LOOKS; look++) {
        vip_screen screen;
        for (uint32_t frame = 0; frame < FRAMES_BETWEEN_LOOKS; frame++)
            session_run_frame(s);
        screen_capture(&screen, session_machine(s), SCREEN_LAST_FRAME);
        if (!is_blank(&screen)) {
            preview->picture = screen;
            preview->has_picture = true;
        }
    }
    session_stop(s);
    session_free(s);
}
