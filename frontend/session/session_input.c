/* Merges the user's keys, --keys and --type into the inputs of a session's machine. */
#include <stdlib.h>
#include <string.h>

#include "frontend/session/session.h"

enum { MENU_FRAME = 30, MENU_KEY_FRAMES = 6, MENU_START_KEY = 0xE };

/* The SUPER-CHIP interpreter's menu of quirks is passed for the user, unless --keys gets there
 * first. */
static uint16_t menu_keys(const session *s) {
    const uint64_t frame = s->timeline.machine.frames;
    if (!s->plan.opens_with_menu || frame < MENU_FRAME || frame >= MENU_FRAME + MENU_KEY_FRAMES)
        return 0;
    for (size_t i = 0; i < s->script.count; i++)
        if (s->script.items[i].first <= MENU_FRAME)
            return 0;
    return 1 << MENU_START_KEY;
}

/* A recording's last cycle is its own too, so that a replay ends in the state that was recorded. */
static bool input_is_recorded(const session *s) {
    return s->saves.replay_end > 0 && s->timeline.machine.clock <= s->saves.replay_end;
}

void session_update_keys(session *s) {
    const vip *machine = session_machine(s);
    if (s->loading || input_is_recorded(s))
        return;
    const uint64_t frame = machine->frames - s->first_frame;
    const uint16_t keys = typist_keys(&s->typist) | s->held_keys | menu_keys(s) |
                          key_script_keys(&s->script, 0, frame);
    const uint16_t second_keys =
        typist_keys(&s->second_typist) | key_script_keys(&s->script, 1, frame);
    if (keys != machine->keypad.down)
        timeline_input(&s->timeline, VIP_INPUT_KEYS, keys);
    if (second_keys != machine->expansion.second_keypad && board_is_fitted(machine, BOARD_VP580))
        timeline_input(&s->timeline, VIP_INPUT_SECOND_KEYS, second_keys);
}

void session_input_frame(session *s) {
    const vip *machine = session_machine(s);
    typist_frame(&s->typist, machine);
    if (board_is_fitted(machine, BOARD_VP580))
        typist_frame(&s->second_typist, machine);
    session_update_keys(s);
    uint32_t character = 0;
    if (board_is_fitted(machine, BOARD_VP601) && !input_is_recorded(s) &&
        ascii_typist_frame(&s->ascii, machine, &character))
        timeline_input(&s->timeline, VIP_INPUT_ASCII, character);
}

static void take_over(session *s) {
    if (input_is_recorded(s))
        timeline_drop_future(&s->timeline);
}

void session_press(session *s, uint8_t key, bool down) {
    vip_typist *typist = key < VIP_KEYS ? &s->typist : &s->second_typist;
    key %= VIP_KEYS;
    if ((typist->held >> key & 1) == down ||
        (typist != &s->typist && !board_is_fitted(session_machine(s), BOARD_VP580)))
        return;
    take_over(s);
    typist_set_key(typist, key, down);
    session_update_keys(s);
}

void session_release_keys(session *s) {
    for (uint8_t key = 0; key < 2 * VIP_KEYS; key++)
        session_press(s, key, false);
}

void session_hold(session *s, uint8_t key, bool down) {
    take_over(s);
    s->held_keys = (uint16_t)((s->held_keys & ~(1U << key)) | (uint32_t)down << key);
    session_update_keys(s);
}

bool session_wants_text(const session *s) {
    const vip *machine = &s->timeline.machine;
    const bool waits_for_keypad = machine->keypad.tested_last_frame && !s->ascii.is_listened_to;
    const bool debounces = machine->cpu.q && typist_is_scanned(&s->typist);
    return board_is_fitted(machine, BOARD_VP601) && !waits_for_keypad && !debounces;
}

void session_type(session *s, const char *text) {
    take_over(s);
    if (!ascii_type(&s->ascii, text))
        report(REPORT_WARNING,
               "the keyboard has only ASCII, and takes up to 1 MB at once; the rest is left out");
}

/* A backslash before n or r is Return, since that is awkward to get past a shell. */
bool session_type_option(session *s, vip_error *error) {
    const char *text = s->options->text[OPTION_TYPE];
    if (!text)
        return true;
    if (!board_is_fitted(session_machine(s), BOARD_VP601))
        return vip_fail(error,
                        "--type needs the ASCII keyboard, which is not fitted; add --board vp601");
    char *plain = text_copy(text);
    char *out = plain;
    for (; *text; text++) {
        const bool escaped = text[0] == '\\' && text[1] && strchr("nr\\", text[1]);
        text += escaped;
        *out++ = (char)(!escaped || *text == '\\' ? *text : *text == 'n' ? '\n' : '\r');
    }
    *out = '\0';
    session_type(s, plain);
    free(plain);
    return true;
}

void session_set_run_switch(session *s, bool up) {
    s->loading = false;
    s->holds_run_switch = !up;
    typist_note_reset(&s->typist);
    timeline_input(&s->timeline, VIP_INPUT_RUN_SWITCH, up);
}

void session_reset(session *s, bool into_monitor) {
    s->typist = (vip_typist){0};
    session_set_run_switch(s, false);
    session_press(s, VIP_MONITOR_KEY, into_monitor);
    session_update_keys(s);
    session_set_run_switch(s, true);
    session_press(s, VIP_MONITOR_KEY, false);
}
