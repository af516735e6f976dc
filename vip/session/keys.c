#include "vip/session/keys.h"

#include "vip/chip8/view.h"
#include "vip/hardware/boards/board.h"

/* The SUPER-CHIP interpreter's menu of quirks is passed for the user, unless the script gets there
 * first. */
static uint16_t menu_keys(const session_keys *k) {
    if (!k->passes_menu)
        return 0;
    for (size_t i = 0; i < k->script.count; i++)
        if (k->script.items[i].first <= SUPER_CHIP_MENU_FRAME)
            return 0;
    return super_chip_menu_keys(k->timeline->machine.frames);
}

/* A recording's last cycle is its own too, so that a replay ends in the state that was recorded. */
static bool input_is_recorded(const session_keys *k) {
    return k->replay_end > 0 && k->timeline->machine.clock <= k->replay_end;
}

static void update(session_keys *k) {
    const vip *machine = &k->timeline->machine;
    if (k->is_suspended || input_is_recorded(k))
        return;
    const uint64_t frame = machine->frames - k->first_frame;
    const uint16_t keys = typist_keys(&k->typist) | k->held_keys | menu_keys(k) |
                          key_script_keys(&k->script, 0, frame);
    const uint16_t second_keys =
        typist_keys(&k->second_typist) | key_script_keys(&k->script, 1, frame);
    if (keys != machine->keypad.down)
        timeline_input(k->timeline, VIP_INPUT_KEYS, keys);
    if (second_keys != machine->expansion.second_keypad && board_is_fitted(machine, BOARD_VP580))
        timeline_input(k->timeline, VIP_INPUT_SECOND_KEYS, second_keys);
}

void keys_frame(session_keys *k) {
    const vip *machine = &k->timeline->machine;
    typist_frame(&k->typist, machine);
    if (board_is_fitted(machine, BOARD_VP580))
        typist_frame(&k->second_typist, machine);
    update(k);
    uint32_t character = 0;
    if (board_is_fitted(machine, BOARD_VP601) && !input_is_recorded(k) &&
        ascii_typist_frame(&k->ascii, machine, &character))
        timeline_input(k->timeline, VIP_INPUT_ASCII, character);
}

static void take_over(session_keys *k) {
    if (input_is_recorded(k))
        timeline_drop_future(k->timeline);
}

void keys_press(session_keys *k, uint8_t key, bool down) {
    vip_typist *typist = key < VIP_KEYS ? &k->typist : &k->second_typist;
    key %= VIP_KEYS;
    if ((typist->held >> key & 1) == down ||
        (typist != &k->typist && !board_is_fitted(&k->timeline->machine, BOARD_VP580)))
        return;
    take_over(k);
    typist_set_key(typist, key, down);
    update(k);
}

void keys_release_all(session_keys *k) {
    for (uint8_t key = 0; key < 2 * VIP_KEYS; key++)
        keys_press(k, key, false);
}

void keys_hold(session_keys *k, uint8_t key, bool down) {
    take_over(k);
    k->held_keys = (uint16_t)((k->held_keys & ~(1U << key)) | (uint32_t)down << key);
    update(k);
}

bool keys_want_text(const session_keys *k) {
    const vip *machine = &k->timeline->machine;
    const bool waits_for_keypad = machine->keypad.tested_last_frame && !k->ascii.is_listened_to;
    const bool debounces = machine->cpu.q && typist_is_scanned(&k->typist);
    return board_is_fitted(machine, BOARD_VP601) && !waits_for_keypad && !debounces;
}

bool keys_type(session_keys *k, const char *text) {
    take_over(k);
    return ascii_type(&k->ascii, text);
}

void keys_set_run_switch(session_keys *k, bool up) {
    k->holds_run_switch = !up;
    typist_note_reset(&k->typist);
    timeline_input(k->timeline, VIP_INPUT_RUN_SWITCH, up);
}

void keys_reset(session_keys *k, bool into_monitor) {
    k->typist = (vip_typist){0};
    keys_set_run_switch(k, false);
    keys_press(k, VIP_MONITOR_KEY, into_monitor);
    update(k);
    keys_set_run_switch(k, true);
    keys_press(k, VIP_MONITOR_KEY, false);
}

void keys_forget(session_keys *k) {
    k->replay_end = 0;
    k->typist = k->second_typist = (vip_typist){0};
    k->ascii = (ascii_typist){.queue = {k->ascii.queue.items, 0, k->ascii.queue.capacity}};
}

void keys_start(session_keys *k) {
    const vip *machine = &k->timeline->machine;
    k->first_frame = machine->frames;
    k->ascii.tests = machine->expansion.ascii.tests;
    k->ascii.reads = machine->expansion.ascii.reads;
    update(k);
}
