#include "vip/tape/loader.h"

#include <string.h>

/* In frames. The monitor's debounce needs 5 after each release. */
enum { KEY_PERIOD = 16, KEY_HELD = 6, KEY_COUNT = 7, PATIENCE = KEY_PERIOD * KEY_COUNT + 60 };
enum { READ_COMMAND = 0xB };

tape_loader loader_start(vip *machine, const tape_signal *tape, uint8_t pages) {
    deck_insert(&machine->deck, signal_as_tape(tape));
    deck_set_motion(&machine->deck, machine->clock, DECK_ON_DEMAND);
    return (tape_loader){.pages = pages};
}

loader_status loader_step(tape_loader *loader, vip *machine) {
    const uint8_t keys[KEY_COUNT] = {VIP_MONITOR_KEY, 0, 0, 0, 0, READ_COMMAND, loader->pages};
    const uint64_t frame = machine->video.frame;
    const bool held = frame / KEY_PERIOD < KEY_COUNT && frame % KEY_PERIOD < KEY_HELD;
    machine->keypad.down = (uint16_t)(held ? 1U << keys[frame / KEY_PERIOD] : 0);

    const vip_deck *deck = &machine->deck;
    if (!deck_has_listener(deck, machine->clock))
        return frame > PATIENCE ? LOADER_IGNORED : LOADER_BUSY;
    loader->q_was_lit |= machine->cpu.q;
    if (machine->video.on)
        return loader->q_was_lit ? LOADER_PARITY_ERROR : LOADER_DONE;
    /* After the last bit the monitor draws the address, which takes well under a frame. */
    const bool still_listening = machine->clock - deck->listened < CDP1861_LINE_CYCLES;
    return still_listening && !deck_is_moving(deck, machine->clock) ? LOADER_TAPE_RAN_OUT
                                                                    : LOADER_BUSY;
}

loader_status loader_finish(tape_loader *loader, vip *machine) {
    loader_status status = LOADER_BUSY;
    while ((status = loader_step(loader, machine)) == LOADER_BUSY)
        vip_run_frame(machine);
    return status;
}

void loader_leave_registers(vip *machine, size_t size) {
    const uint16_t last_address = (uint16_t)((size ? size - 1 : 0) | (VIP_PAGE - 1));
    const uint16_t top_page =
        (uint16_t)(MIN_OF(machine->memory.ram_size, VIP_ONBOARD_RAM) - VIP_PAGE);
    /* R7 and RA are as after showing a last byte of 00. R9, RE and RF depend on how long the keys
     * were held, and are left at zero. */
    const uint16_t r[16] = {
        [0x3] = 0x80C1, [0x4] = 0x81DD,   [0x5] = 0x81C6, [0x6] = last_address,   [0x7] = 0x0009,
        [0xA] = 0x8135, [0xB] = top_page, [0xC] = 0x8183, [0xD] = top_page | 0xE0};
    memcpy(machine->cpu.r + 3, r + 3, sizeof r - 3 * sizeof *r);
}
