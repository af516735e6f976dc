#include "vip/keys/controls.h"

#include "vip/base/util.h"

enum { FRESH_FRAMES = 30, ECHO_FRAMES = 3, ALL_KEYS = 0xFFFF, NONE = 0xFF };

void key_watch_frame(key_watch *watch, const vip *machine) {
    const uint16_t tested = machine->keypad.tested_last_frame;
    for (size_t key = 0; key < VIP_KEYS; key++)
        watch->freshness[key] =
            tested >> key & 1 ? FRESH_FRAMES : (uint8_t)MAX_OF(watch->freshness[key] - 1, 0);
    /* A scan runs down from key 0, and the debounce that follows it has the tone on. */
    const bool scans = (tested & 0xE001) == 0xE001;
    if (scans || (watch->scan_echo && machine->cpu.q))
        watch->scan_echo = ECHO_FRAMES;
    else if (watch->scan_echo)
        watch->scan_echo--;
    else if (machine->frames > 1) /* the monitor tests C at reset */
        watch->singled_out |= tested;
}

uint16_t key_watch_polled(const key_watch *watch) {
    uint32_t keys = 0;
    for (size_t key = 0; key < VIP_KEYS; key++)
        keys |= (uint32_t)(watch->freshness[key] > 0) << key;
    return (uint16_t)keys;
}

static int32_t score(const uint8_t *layout, uint16_t used) {
    int32_t total = 0;
    for (game_control control = CONTROL_UP; control <= CONTROL_RIGHT; control++)
        if (layout[control] != NONE)
            total += used >> layout[control] & 1 ? 3 : -1;
    return total;
}

void controls_guess(const key_watch *watch, uint8_t keys[CONTROL_COUNT]) {
    /* Up, down, left, right. Where two fit as well, the earlier wins. */
    static const uint8_t layouts[][4] = {
        {0x2, 0x8, 0x4, 0x6}, /* the keypad's own cross, as in RCA's games */
        {0x5, 0x8, 0x7, 0x9}, /* WASD, as in games made with Octo */
        {0x3, 0x6, 0x7, 0x8}, /* the HP-48's arrows */
        {0x4, 0x7, 0x5, 0x6}, /* falling blocks: turn, drop, left, right */
        {NONE, NONE, 0x4, 0x6}, {NONE, NONE, 0x7, 0x9}, {0x1, 0x4, NONE, NONE},
        {0x2, 0x8, NONE, NONE}, {0x5, 0x8, NONE, NONE}};
    static const uint8_t buttons[VIP_KEYS] = {0x5, 0x6, 0xA, 0xF, 0x4, 0x0, 0xE, 0xB,
                                              0x1, 0x2, 0x3, 0x7, 0x8, 0x9, 0xC, 0xD};
    const uint16_t used = watch->singled_out;
    const uint8_t *best = layouts[0];
    for (size_t i = 1; i < COUNT_OF(layouts); i++)
        if (score(layouts[i], used) > MAX_OF(score(best, used), 3))
            best = layouts[i];
    uint32_t taken = 0;
    for (game_control control = CONTROL_UP; control <= CONTROL_RIGHT; control++) {
        keys[control] = best[control] == NONE ? layouts[0][control] : best[control];
        taken |= best[control] == NONE ? 0 : 1U << keys[control];
    }
    /* The buttons get what else the game tests, and failing that any free key. */
    for (game_control control = CONTROL_A; control < CONTROL_COUNT; control++) {
        const uint32_t wanted = used & ~taken ? used & ~taken : ALL_KEYS & ~taken;
        size_t i = 0;
        while (!(wanted >> buttons[i] & 1))
            i++;
        keys[control] = buttons[i];
        taken |= 1U << buttons[i];
    }
}
