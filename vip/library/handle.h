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
    LIST_OF(cosmac_tape_program) tape_programs;

    byte_list debugger_output;
    uint64_t last_debug_frame;
    bool was_interrupted;
};

static inline bool handle_has_program(cosmac_session *s) {
    return s->inner->program || vip_fail(&s->error, "no program has been opened");
}

static inline bool handle_check_rate(uint32_t rate, vip_error *error) {
    return (rate >= TAPE_MIN_RATE && rate <= TAPE_MAX_RATE) ||
           vip_fail(error, "a sample rate is from %d to %d", TAPE_MIN_RATE, TAPE_MAX_RATE);
}

/* Call before and after running. The clock may have jumped since the last time. */
static inline void handle_start_sound(cosmac_session *s) {
    sound_record(&s->inner->sound, session_machine(s->inner), s->sound_listener ? &s->synth : NULL);
}

static inline void handle_flush_sound(cosmac_session *s) {
    if (s->sound_listener)
        synth_flush(&s->synth);
}

void handle_forget_tape(cosmac_session *s);

#endif
