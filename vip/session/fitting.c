#include "vip/session/fitting.h"

#include <stdlib.h>

#include "vip/history/input.h"
#include "vip/tape/loader.h"

/* A second on its own, then each key in turn, since many programs wait for one. */
enum {
    QUIET_FRAMES = 60,
    KEY_FRAMES = 12,
    KEY_HELD = 4,
    TRIAL_FRAMES = QUIET_FRAMES + VIP_KEYS * KEY_FRAMES,
    MOST_TRIALS = 5
};

enum {
    TOUCH_COLOUR = 1,
    TOUCH_CHANNELS_AB = 2,
    TOUCH_CHANNELS_CD = 4,
    TOUCH_STRAY = 8, /* a write where no board lies: the program runs wild, or tests memory */
    TOUCH_OUTPUT_PORT = 16,
    TOUCH_INPUT_PORT = 32,
    TOUCH_EF4 = 64
};

typedef struct {
    uint32_t touched;
    uint16_t highest_write;
} findings;

static bool is_sound_register(uint16_t address) {
    return (address & 0x3FCC) == 0 && (address & 0x33) != 0;
}

static void note_write(findings *seen, uint16_t address) {
    if (address >> 13 == 0xC000 >> 13)
        seen->touched |= TOUCH_COLOUR;
    else if (address >> 14 == 2 && is_sound_register(address))
        seen->touched |= TOUCH_CHANNELS_AB;
    else if (address >> 14 == 1 && is_sound_register(address))
        seen->touched |= TOUCH_CHANNELS_CD;
    else if (address < VIP_ROM_ADDRESS)
        seen->highest_write = MAX_OF(seen->highest_write, address);
    else if (address >= VIP_ROM_ADDRESS + 2 * VIP_PAGE) /* some do store at a glyph by mistake */
        seen->touched |= TOUCH_STRAY;
}

static void note_access(void *context, vip_access access, uint16_t where) {
    findings *seen = context;
    if (access == VIP_TAP_MIRROR_WRITE)
        note_write(seen, where);
    else if (access == VIP_TAP_EF4)
        seen->touched |= TOUCH_EF4;
    else if (where == VIP_PORT_PARALLEL)
        seen->touched |= access == VIP_TAP_OUTPUT ? TOUCH_OUTPUT_PORT : TOUCH_INPUT_PORT;
}

/* What a program touches after it has written astray says nothing about it. */
static findings run_trial(vip *machine, vip_setup setup, const uint8_t *image, size_t size) {
    findings seen = {0};
    setup.tap = (vip_tap){note_access, &seen};
    vip_power_on(machine, &setup);
    vip_load(machine, 0, image, size);
    loader_leave_registers(machine, size);

    for (uint32_t frame = 0; frame < TRIAL_FRAMES && !(seen.touched & TOUCH_STRAY); frame++) {
        const bool held = frame >= QUIET_FRAMES && frame % KEY_FRAMES < KEY_HELD;
        machine->keypad.down = (uint16_t)(held ? 1U << (frame - QUIET_FRAMES) / KEY_FRAMES : 0);
        vip_apply(machine, VIP_INPUT_ASCII, held ? VIP_ASCII_DOWN | '\r' : 0);
        while (machine->frames == frame && !(seen.touched & TOUCH_STRAY)) {
            /* Up to the first sign of a board, since without it the program may now overwrite
             * itself. */
            if (seen.touched & (TOUCH_COLOUR | TOUCH_CHANNELS_AB) && seen.highest_write == 0)
                return seen;
            vip_advance(machine, UINT64_MAX);
        }
    }
    return seen.touched & TOUCH_STRAY ? (findings){0} : seen;
}

static bool try_fitting(vip_setup *setup, board_id id, uint32_t instead_of) {
    vip_error unused;
    const uint32_t boards = (setup->boards & ~instead_of) | BOARD_BIT(id);
    if (boards == setup->boards || !boards_check(boards, setup->ram_size, &unused))
        return false;
    setup->boards = boards;
    return true;
}

/* A keyboard and a second keypad both show on EF4; only with a keyboard is the port then read. */
static board_id board_on_ef4(vip *machine, vip_setup setup, const uint8_t *image, size_t size) {
    setup.boards |= BOARD_BIT(BOARD_VP601);
    return run_trial(machine, setup, image, size).touched & TOUCH_INPUT_PORT ? BOARD_VP601
                                                                             : BOARD_VP580;
}

void fit_by_trial(vip_setup *setup, const uint8_t *image, size_t size, bool may_grow) {
    vip *machine = allocate(1, sizeof *machine);
    bool changed = true;
    for (size_t trial = 0; changed && trial < MOST_TRIALS; trial++) {
        const findings seen = run_trial(machine, *setup, image, size);
        const bool has_super_sound = setup->boards & BOARD_BIT(BOARD_VP550);
        changed = (seen.touched & TOUCH_COLOUR) && try_fitting(setup, BOARD_VP590, 0);
        changed |= (seen.touched & TOUCH_CHANNELS_AB) && try_fitting(setup, BOARD_VP550, 0);
        changed |= (seen.touched & TOUCH_CHANNELS_CD) && has_super_sound &&
                   try_fitting(setup, BOARD_VP551, BOARD_BIT(BOARD_VP550));
        if ((seen.touched & TOUCH_OUTPUT_PORT) &&
            !(setup->boards & (BOARD_BIT(BOARD_VP550) | BOARD_BIT(BOARD_VP551))))
            try_fitting(setup, BOARD_VP595, 0);
        if ((seen.touched & TOUCH_EF4) &&
            !(setup->boards & (BOARD_BIT(BOARD_VP580) | BOARD_BIT(BOARD_VP601))))
            changed |= try_fitting(setup, board_on_ef4(machine, *setup, image, size), 0);
        if (may_grow && seen.highest_write >= setup->ram_size &&
            !(setup->boards & BOARD_BIT(BOARD_VP551))) {
            setup->ram_size = (seen.highest_write / VIP_ONBOARD_RAM + 1U) * VIP_ONBOARD_RAM;
            changed = true;
        }
    }
    free(machine);
}
