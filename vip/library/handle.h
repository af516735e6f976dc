/* What a cosmac_session holds: a session, and all that its host would. */
#ifndef VIP_LIBRARY_HANDLE_H
#define VIP_LIBRARY_HANDLE_H

#include "vip/library/cosmac_session.h"
#include "vip/output/screen.h"
#include "vip/session/session.h"

struct cosmac_session {
    session *inner;
    vip_error error;
    LIST_OF(found_firmware) firmware;
    byte_list saved;

    cosmac_message_listener *message_listener;
    void *message_context;
    cosmac_sound_listener *sound_listener;
    void *sound_context;
    vip_synth synth;
    cosmac_screen screen;
    uint32_t pixels[SCREEN_PIXELS];

    tape_contents tape;
    cosmac_tape_program tape_program;
    uint8_t tape_bytes[TAPE_MAX_PAGES * VIP_PAGE];
    bool tape_damage[TAPE_MAX_PAGES * VIP_PAGE];

    byte_list debugger_output;
    uint64_t last_debug_frame;
};

static inline bool handle_has_program(cosmac_session *s) {
    return s->inner->program || vip_fail(&s->error, "no program has been opened");
}

static inline void handle_flush_sound(cosmac_session *s) {
    if (s->sound_listener)
        synth_flush(&s->synth);
}

#endif
