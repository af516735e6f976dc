/* The library's frames, keys, picture and sound. */
#include "vip/hardware/boards/board.h"
#include "vip/library/handle.h"

bool cosmac_session_run_frame(cosmac_session *s) {
    if (!handle_has_program(s))
        return false;
    session_rewind(s->inner, 0);
    handle_start_sound(s);
    if (session_is_stopped(s->inner))
        debugger_start(session_debugger(s->inner),
                       (debug_goal){.kind = GOAL_FOREVER, .passes_marks = true});
    session_run_frame(s->inner);
    handle_flush_sound(s);
    return !session_is_stopped(s->inner) ||
           vip_fail(&s->error, "the debugger has stopped the machine");
}

static bool has_board(cosmac_session *s, board_id board) {
    return board_is_fitted(session_machine(s->inner), board) ||
           vip_fail(&s->error, "the %s is not fitted", board_get(board)->title);
}

bool cosmac_session_press(cosmac_session *s, uint32_t key, bool down) {
    if (key >= 2 * VIP_KEYS)
        return vip_fail(&s->error, "a key is from 0 to %d", 2 * VIP_KEYS - 1);
    if (!handle_has_program(s) || (key >= VIP_KEYS && !has_board(s, BOARD_VP580)))
        return false;
    session_press(s->inner, (uint8_t)key, down);
    return true;
}

bool cosmac_session_type(cosmac_session *s, const char *text) {
    if (!handle_has_program(s) || !has_board(s, BOARD_VP601))
        return false;
    session_type(s->inner, text ? text : "");
    return true;
}

const cosmac_screen *cosmac_session_screen(cosmac_session *s) {
    if (!handle_has_program(s))
        return NULL;
    vip_screen screen;
    screen_capture(&screen, session_machine(s->inner), SCREEN_LAST_FRAME);
    for (uint32_t i = 0; i < screen.width * screen.height; i++)
        s->pixels[i] = screen_rgb(&screen, screen.pixels[i]);
    s->screen = (cosmac_screen){screen.width, screen.height, s->pixels};
    return &s->screen;
}

static void pass_sound(void *context, const float *samples, size_t count) {
    const cosmac_session *s = context;
    float quieter[SYNTH_BLOCK];
    for (size_t i = 0; i < count; i++)
        quieter[i] = samples[i] * SOUND_GAIN;
    s->sound_listener(s->sound_context, quieter, count);
}

bool cosmac_session_on_sound(cosmac_session *s, uint32_t rate, cosmac_sound_listener *listener,
                             void *context) {
    if (listener && !handle_check_rate(rate, &s->error))
        return false;
    s->sound_listener = listener;
    s->sound_context = context;
    if (listener)
        synth_start(&s->synth, rate, pass_sound, s);
    handle_start_sound(s);
    return true;
}
