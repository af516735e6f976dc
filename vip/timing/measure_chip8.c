/* The probes for CHIP-8's instructions. They use V1 as VX and V2 as VY. */
#include <stdio.h>
#include <string.h>

#include "vip/timing/measure.h"

enum { SEP_R4 = 0xD4, ALL = 0xFF };
enum {
    IN_CHIP8 = 1 << LANGUAGE_CHIP8,
    IN_CHIP8X = 1 << LANGUAGE_CHIP8X,
    IN_SUPER = 1 << LANGUAGE_SUPER_CHIP,
    IN_ALL = IN_CHIP8 | IN_CHIP8X | IN_SUPER
};

static const struct {
    const char *opcode, *name;
    uint32_t languages;
    probe_case setup;
} fixed_cases[] = {
    {"00CN", "N=1", IN_SUPER, {.word = 0x00C1}},
    {"00CN", "N=15", IN_SUPER, {.word = 0x00CF}},
    {"00CN", "N=1 hi-res", IN_SUPER, {.word = 0x00C1, .high = true}},
    {"00CN", "N=15 hi-res", IN_SUPER, {.word = 0x00CF, .high = true}},
    {"00E0", "", IN_ALL, {.word = 0x00E0}},
    {"00EE", "", IN_ALL, {.word = 0x00EE}},
    {"00FB", "", IN_SUPER, {.word = 0x00FB}},
    {"00FB", "hi-res", IN_SUPER, {.word = 0x00FB, .high = true}},
    {"00FC", "", IN_SUPER, {.word = 0x00FC}},
    {"00FC", "hi-res", IN_SUPER, {.word = 0x00FC, .high = true}},
    {"00FD", "", IN_SUPER, {.word = 0x00FD}},
    {"00FE", "", IN_SUPER, {.word = 0x00FE, .high = true}},
    {"00FF", "", IN_SUPER, {.word = 0x00FF}},
    {"02A0", "", IN_CHIP8X, {.word = 0x02A0}},
    {"0NNN", "a bare SEP R4", IN_ALL, {.word = PROBE_DATA, .data = SEP_R4}},
    {"1NNN", "", IN_ALL, {.word = 0x1400}},
    {"2NNN", "", IN_ALL, {.word = 0x2400}},
    {"3XNN", "no skip", IN_ALL, {.word = 0x3101}},
    {"3XNN", "skip", IN_ALL, {.word = 0x3100}},
    {"4XNN", "no skip", IN_ALL, {.word = 0x4100}},
    {"4XNN", "skip", IN_ALL, {.word = 0x4101}},
    {"5XY0", "no skip", IN_ALL, {.word = 0x5120, .v = {[1] = 1}}},
    {"5XY0", "skip", IN_ALL, {.word = 0x5120}},
    {"5XY1", "", IN_CHIP8X, {.word = 0x5121}},
    {"6XNN", "", IN_ALL, {.word = 0x6101}},
    {"7XNN", "", IN_ALL, {.word = 0x7101}},
    {"8XYN", NULL, IN_ALL, {0}},
    {"9XY0", "no skip", IN_ALL, {.word = 0x9120}},
    {"9XY0", "skip", IN_ALL, {.word = 0x9120, .v = {[1] = 1}}},
    {"ANNN", "", IN_ALL, {.word = 0xA400}},
    {"BNNN", "same page", IN_CHIP8 | IN_SUPER, {.word = 0xB400, .v = {1}}},
    {"BNNN", "crossed", IN_CHIP8 | IN_SUPER, {.word = 0xB4FF, .v = {1}}},
    {"BXY0", "one zone", IN_CHIP8X, {.word = 0xB140}},
    {"BXY0", "all 64 zones", IN_CHIP8X, {.word = 0xB140, .v = {[1] = 0x70, [2] = 0x70}}},
    {"BXYN", "one row", IN_CHIP8X, {.word = 0xB141}},
    {"BXYN", "15 rows", IN_CHIP8X, {.word = 0xB14F}},
    {"CXNN", "", IN_ALL, {.word = 0xC1FF}},
    {"DXY0", "x=0 y=0 hi-res", IN_SUPER, {.word = 0xD120, .data = ALL, .high = true}},
    {"DXY0",
     "x=7 y=0 hi-res",
     IN_SUPER,
     {.word = 0xD120, .v = {[1] = 7}, .data = ALL, .high = true}},
    {"DXYN", NULL, IN_ALL, {0}},
    {"DXYN", "N=1 x=0 y=0 hi-res", IN_SUPER, {.word = 0xD121, .data = ALL, .high = true}},
    {"DXYN",
     "N=15 x=7 y=0 hi-res",
     IN_SUPER,
     {.word = 0xD12F, .v = {[1] = 7}, .data = ALL, .high = true}},
    {"EX9E", "no skip", IN_ALL, {.word = 0xE19E}},
    {"EX9E", "skip", IN_ALL, {.word = 0xE19E, .keys = 1}},
    {"EXA1", "no skip", IN_ALL, {.word = 0xE1A1, .keys = 1}},
    {"EXA1", "skip", IN_ALL, {.word = 0xE1A1}},
    {"EXF2", "no skip", IN_CHIP8X, {.word = 0xE1F2}},
    {"EXF2", "skip", IN_CHIP8X, {.word = 0xE1F2, .second_keys = 1}},
    {"EXF5", "no skip", IN_CHIP8X, {.word = 0xE1F5, .second_keys = 1}},
    {"EXF5", "skip", IN_CHIP8X, {.word = 0xE1F5}},
    {"FX07", "", IN_ALL, {.word = 0xF107}},
    {"FX0A", NULL, IN_ALL, {0}},
    {"FX15", "", IN_ALL, {.word = 0xF115}},
    {"FX18", "", IN_ALL, {.word = 0xF118}},
    {"FX1E", "same page", IN_ALL, {.word = 0xF11E, .v = {[1] = 1}}},
    {"FX1E", "crossed", IN_ALL, {.word = 0xF11E, .v = {[1] = 1}, .i = PROBE_DATA + 0xFF}},
    {"FX29", "", IN_ALL, {.word = 0xF129}},
    {"FX30", "", IN_SUPER, {.word = 0xF130}},
    {"FX75", "X=0", IN_SUPER, {.word = 0xF075}},
    {"FX75", "X=7", IN_SUPER, {.word = 0xF775}},
    {"FX85", "X=0", IN_SUPER, {.word = 0xF085}},
    {"FX85", "X=7", IN_SUPER, {.word = 0xF785}},
    {"FXF8", "", IN_CHIP8X, {.word = 0xF1F8}},
    /* The second keypad shares EF4 with the input port's strobe. */
    {"FXFB", "input ready", IN_CHIP8X, {.word = 0xF1FB, .second_keys = UINT16_MAX}},
};

typedef struct {
    measurement_list *list;
    const probe_base *base;
    bool sweep;
} survey;

static bool is_super_chip(const survey *s) {
    return s->base->view.language == LANGUAGE_SUPER_CHIP;
}

static probe_result run(const survey *s, const probe_case *setup) {
    vip machine;
    probe_prepare(&machine, s->base, setup);
    return probe_run(&machine, &s->base->view, PROBE_PATIENCE, NULL, NULL);
}

static measurement *add_part(const survey *s, const char *opcode, const char *name,
                             const probe_case *setup, bool finished, uint64_t cycles) {
    measurement *added = measurement_add(s->list, SET_CHIP8, opcode, name, cycles);
    added->finished = finished;
    added->setup = *setup;
    return added;
}

static void add_whole(const survey *s, const char *opcode, const char *name,
                      const probe_case *setup) {
    const probe_result result = run(s, setup);
    measurement *added = add_part(s, opcode, name, setup, result.finished, result.total);
    added->fetch = result.fetch;
    added->waits = result.waited;
}

static void add_fetches(const survey *s) {
    static const probe_case setups[] = {{.word = 0x00EE}, {.word = 0x6100}, {.word = 0xF107}};
    const char *const names[] = {is_super_chip(s) ? "00NN" : "0NNN", "all others", "FXNN"};
    /* Where SUPER-CHIP's second dispatch ends is not known. */
    for (size_t i = 0; i < COUNT_OF(setups) - is_super_chip(s); i++) {
        const probe_result result = run(s, &setups[i]);
        add_part(s, "fetch", names[i], &setups[i], result.finished, result.fetch + result.dispatch);
    }
}

/* 8XY8-8XYD and 8XYF run immediate opcodes, which take the routine's own SEP R3 for their operand
 * and run on into the stack. What is there decides whether they ever come back. */
static void add_arithmetic(const survey *s) {
    for (uint16_t n = 0; n < 16; n++) {
        char opcode[8];
        snprintf(opcode, sizeof opcode, "8XY%X", n);
        add_whole(s, opcode, "", &(probe_case){.word = 0x8120 | n, .v = {[1] = 5, [2] = 3}});
    }
}

static probe_case draw_case(uint32_t height, uint32_t x, uint32_t y, bool collides) {
    return (probe_case){.word = (uint16_t)(0xD120 | height),
                        .v = {[1] = (uint8_t)x, [2] = (uint8_t)y},
                        .data = ALL,
                        .screen = collides ? ALL : 0};
}

static void add_draw(const survey *s, uint32_t height, uint32_t x, uint32_t y, bool collides) {
    char name[48];
    snprintf(name, sizeof name, "N=%u x=%u y=%u%s", height, x, y, collides ? " colliding" : "");
    const probe_case setup = draw_case(height, x, y, collides);
    add_whole(s, "DXYN", name, &setup);
}

static void add_draws(const survey *s) {
    static const uint8_t chosen[][4] = {{0, 0, 0, 0},   {1, 0, 0, 0},  {1, 1, 0, 0},  {1, 7, 0, 0},
                                        {1, 56, 0, 0},  {1, 0, 0, 1},  {1, 1, 0, 1},  {5, 0, 0, 0},
                                        {5, 3, 27, 0},  {8, 4, 8, 1},  {15, 0, 0, 0}, {15, 7, 0, 1},
                                        {15, 63, 0, 1}, {15, 0, 31, 0}};
    const probe_case setup = draw_case(15, 7, 0, false);
    const probe_result result = run(s, &setup);
    if (result.waited || !is_super_chip(s)) {
        add_part(s, "DXYN", "N=15 x=7 y=0 before the wait", &setup, result.finished,
                 result.total - result.after_wait);
        add_part(s, "DXYN", "N=15 x=7 y=0 after the wait", &setup, result.finished,
                 result.after_wait);
        add_part(s, "DXYN", "N=15 x=7 y=0 with the wait", &setup, result.finished, result.elapsed);
    }
    for (size_t i = 0; !s->sweep && i < COUNT_OF(chosen); i++)
        add_draw(s, chosen[i][0], chosen[i][1], chosen[i][2], chosen[i][3]);
    for (uint32_t i = 0; s->sweep && i < 16 * 64 * 32 * 2; i++)
        add_draw(s, i >> 12, i >> 6 & 63, i >> 1 & 31, i & 1);
}

/* Holds the key from the start, and lets go as a frame starts. */
static probe_result wait_for_key(const survey *s, const probe_case *setup, uint32_t held_frames) {
    vip machine;
    probe_prepare(&machine, s->base, setup);
    probe_result result = {0};
    if (held_frames == 0) { /* only up to the moment at which the tone is set going */
        cost_classifier classifier = {0};
        while ((machine.cpu.r[CHIP8_R_TIMERS] & 0xFF) == 0 && result.elapsed++ < PROBE_PATIENCE) {
            const bool in_monitor = machine.cpu.r[machine.cpu.p] >= VIP_ROM_ADDRESS;
            const cdp1802_cycle cycle = vip_tick(&machine);
            if (cost_classify(&classifier, &machine, &cycle) == COST_OWN)
                *(in_monitor ? &result.in_monitor : &result.total) += 1;
        }
        result.finished = result.elapsed < PROBE_PATIENCE;
        return result;
    }
    for (uint32_t i = 0; i < held_frames; i++)
        vip_run_frame(&machine);
    machine.keypad.down = 0;
    return probe_run(&machine, &s->base->view, PROBE_PATIENCE, NULL, NULL);
}

static void add_key_wait(const survey *s) {
    const probe_case first = {.word = 0xF10A, .keys = 1 << 0};
    const probe_case second = {.word = 0xF10A, .keys = 1 << 15};
    const probe_result held = run(s, &first);
    const probe_result found = wait_for_key(s, &first, 0);
    const probe_result released = wait_for_key(s, &first, 10);
    if (is_super_chip(s)) { /* the other parts are those of the monitor's key wait */
        add_part(s, "FX0A", "debounce after release", &first, released.finished, released.elapsed);
        return;
    }
    const uint32_t dispatched = held.fetch + held.dispatch + released.fetch;
    add_part(s, "FX0A", "fetch and dispatch", &first, released.finished, dispatched);
    add_part(s, "FX0A", "calling the monitor", &first, found.finished,
             found.total - held.fetch - held.dispatch);
    add_part(s, "FX0A", "each key scanned", &first, found.finished,
             wait_for_key(s, &second, 0).in_monitor - found.in_monitor);
    add_part(s, "FX0A", "debounce after release", &first, released.finished, released.elapsed);
    add_part(s, "FX0A", "after the key wait", &first, released.finished, released.after_wait);
}

static void add_decimals(const survey *s) {
    for (uint32_t value = 0; value < 256; value++) {
        char name[16];
        snprintf(name, sizeof name, "VX=%u", value);
        if (s->sweep || value <= 1 || value == 69 || value == 199 || value == 255)
            add_whole(s, "FX33", name, &(probe_case){.word = 0xF133, .v = {[1] = (uint8_t)value}});
    }
}

static void add_transfers(const survey *s, const char *opcode, uint16_t word) {
    for (uint32_t x = 0; x < 16; x++) {
        char name[16];
        snprintf(name, sizeof name, "X=%X", x);
        add_whole(s, opcode, name, &(probe_case){.word = (uint16_t)(word | x << 8)});
    }
}

uint32_t measure_draw(const probe_base *base, uint32_t height, uint32_t x, uint32_t y) {
    const probe_case setup = draw_case(height, x, y, false);
    const probe_result result = run(&(survey){.base = base}, &setup);
    return result.finished ? result.total : 0;
}

void measure_chip8(measurement_list *list, const probe_base *base, bool sweep) {
    const survey s = {list, base, sweep};
    add_fetches(&s);
    for (size_t i = 0; i < COUNT_OF(fixed_cases); i++) {
        const char *opcode = fixed_cases[i].opcode;
        if (!(fixed_cases[i].languages >> base->view.language & 1))
            continue;
        /* A row with no name stands for a family of cases. */
        if (fixed_cases[i].name)
            add_whole(&s, opcode, fixed_cases[i].name, &fixed_cases[i].setup);
        else if (strcmp(opcode, "8XYN") == 0)
            add_arithmetic(&s);
        else if (strcmp(opcode, "DXYN") == 0)
            add_draws(&s);
        else
            add_key_wait(&s);
    }
    add_decimals(&s);
    add_transfers(&s, "FX55", 0xF055);
    add_transfers(&s, "FX65", 0xF065);
}
