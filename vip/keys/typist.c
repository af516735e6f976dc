#include "vip/keys/typist.h"

enum { ALL_KEYS = 0xFFFF };
/* In frames. */
enum { SHORTEST_PRESS = 2, POLL_PATIENCE = 8, SCAN_PATIENCE = 30, SCAN_MEMORY = 20 };

static bool has(uint16_t keys, uint8_t key) {
    return keys >> key & 1;
}

void typist_set_key(vip_typist *typist, uint8_t key, bool down) {
    /* Room is kept for every release, so that a full queue cannot leave a key stuck. */
    if (has(typist->held, key) == down || (down && typist->queued + VIP_KEYS >= TYPIST_QUEUE))
        return;
    typist->held ^= (uint16_t)(1U << key);
    typist->queue[typist->queued++] = (key_change){key, down};
}

void typist_note_reset(vip_typist *typist) {
    typist->frames_since_scan = 0;
    typist->unseen |= typist->down;
    for (uint8_t key = 0; key < VIP_KEYS; key++)
        typist->age[key] = 0;
}

bool typist_is_scanned(const vip_typist *typist) {
    return typist->frames_since_scan < SCAN_MEMORY;
}

static bool may_change(const vip_typist *typist, key_change change) {
    if (!change.down)
        return typist->age[change.key] >= SHORTEST_PRESS && !has(typist->unseen, change.key);
    if (!typist_is_scanned(typist))
        return !has(typist->unseen, change.key) || typist->age[change.key] > 0;
    return !has(typist->unseen, change.key) && !(typist->unseen & typist->down);
}

void typist_frame(vip_typist *typist, const vip *machine) {
    const uint16_t tested = machine->keypad.tested_last_frame;
    const bool scanned = typist_is_scanned(typist);
    /* A scan starts at key 0, and ends at the first key that is down. The debounce follows, with
     * the tone on; it tests only that key, and takes a new press of it for bounce. */
    const bool scan_found_key =
        scanned && has(tested, 0) && (tested & typist->down & typist->unseen);
    const bool debouncing = scanned && (tested & (tested - 1)) == 0;
    if (tested == ALL_KEYS || scan_found_key)
        typist->frames_since_scan = 0;
    else if (scanned && !(debouncing && machine->cpu.q))
        typist->frames_since_scan++;
    typist->unseen &= (uint16_t) ~(debouncing ? tested & typist->down : tested);
    typist->used |= tested;
    for (uint8_t key = 0; key < VIP_KEYS; key++) {
        const uint8_t patience = typist_is_scanned(typist) ? SCAN_PATIENCE
                                 : has(typist->used, key)  ? POLL_PATIENCE
                                                           : SHORTEST_PRESS;
        if (typist->age[key] < UINT8_MAX && ++typist->age[key] >= patience)
            typist->unseen &= (uint16_t) ~(1U << key);
    }
}

uint16_t typist_keys(vip_typist *typist) {
    uint16_t waiting = 0;
    bool press_is_waiting = false;
    size_t kept = 0;
    for (size_t i = 0; i < typist->queued; i++) {
        const key_change change = typist->queue[i];
        const uint16_t bit = (uint16_t)(1U << change.key);
        const bool out_of_turn = change.down && press_is_waiting && typist_is_scanned(typist);
        if ((waiting & bit) || out_of_turn || !may_change(typist, change)) {
            waiting |= bit;
            press_is_waiting |= change.down;
            typist->queue[kept++] = change;
        } else {
            typist->down ^= bit;
            typist->unseen |= bit;
            typist->age[change.key] = 0;
        }
    }
    typist->queued = kept;
    return typist->down;
}
