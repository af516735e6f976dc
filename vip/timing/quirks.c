#include "vip/timing/quirks.h"

#include <stdio.h>
#include <string.h>

#include "vip/base/util.h"
#include "vip/output/screen.h"

enum { MOST_CALLS = 200 };

typedef struct {
    const probe_base *base;
    vip machine;
    probe_result result;
    quirk *quirk;
} experiment;

#define ANSWER(...) snprintf(e->quirk->answer, sizeof e->quirk->answer, __VA_ARGS__)
#define EVIDENCE(...) snprintf(e->quirk->evidence, sizeof e->quirk->evidence, __VA_ARGS__)

static void run_on(experiment *e, uint64_t most_cycles) {
    e->result = probe_run(&e->machine, &e->base->view, most_cycles, NULL, NULL);
}

static void run(experiment *e, probe_case setup) {
    probe_prepare(&e->machine, e->base, &setup);
    run_on(e, PROBE_PATIENCE);
}

static uint8_t v(const experiment *e, uint32_t x) {
    return chip8_register(&e->machine, x);
}

static uint16_t r(const experiment *e, uint32_t n) {
    return e->machine.cpu.r[n];
}

/* Counted in the picture that the 1861 shows while the program loops, so any display mode will do.
 */
static uint32_t lit_pixels(experiment *e) {
    const uint16_t pc = r(e, CHIP8_R_PC);
    vip_load(&e->machine, pc, (const uint8_t[]){(uint8_t)(0x10 | pc >> 8), (uint8_t)pc}, 2);
    for (size_t i = 0; i < 2; i++)
        vip_run_frame(&e->machine);
    vip_screen screen;
    screen_capture(&screen, &e->machine, SCREEN_LAST_FRAME);
    uint32_t count = 0;
    for (size_t i = 0; i < SCREEN_PIXELS; i++)
        count += screen.pixels[i] != SCREEN_DARK;
    return count;
}

static void machine_code(experiment *e) {
    probe_prepare(&e->machine, e->base, &(probe_case){.word = PROBE_DATA});
    vip_load(&e->machine, PROBE_DATA, (const uint8_t[]){0xF8, 0x5A, 0xBE, 0xD4}, 4);
    run_on(e, PROBE_PATIENCE);
    ANSWER("%s", e->result.finished && r(e, 0xE) >> 8 == 0x5A ? "calls 1802 code" : "ignored");
    EVIDENCE("0600, with LDI 5A, PHI RE, SEP R4 there, left RE.1=%02X", r(e, 0xE) >> 8);
}

static void logic_flag(experiment *e) {
    uint8_t flags[3];
    for (uint16_t n = 1; n <= 3; n++) {
        run(e, (probe_case){.word = 0x8120 | n, .v = {[15] = 0x55}});
        flags[n - 1] = v(e, 15);
    }
    ANSWER("%s", (flags[0] | flags[1] | flags[2]) == 0      ? "cleared"
                 : (flags[0] & flags[1] & flags[2]) == 0x55 ? "unchanged"
                                                            : "other");
    EVIDENCE("with VF=55, they left VF=%02X, %02X and %02X", flags[0], flags[1], flags[2]);
}

static void shift_source(experiment *e) {
    run(e, (probe_case){.word = 0x8126, .v = {[1] = 0x10, [2] = 0x44}});
    const uint8_t right = v(e, 1);
    run(e, (probe_case){.word = 0x812E, .v = {[1] = 0x10, [2] = 0x44}});
    ANSWER("%s", right == 0x22 && v(e, 1) == 0x88   ? "VY"
                 : right == 0x08 && v(e, 1) == 0x20 ? "VX"
                                                    : "other");
    EVIDENCE("with VX=10 and VY=44, they gave %02X and %02X", right, v(e, 1));
}

static void equal_subtraction(experiment *e) {
    run(e, (probe_case){.word = 0x8125, .v = {[1] = 7, [2] = 7}});
    const uint8_t first = v(e, 15);
    run(e, (probe_case){.word = 0x8127, .v = {[1] = 7, [2] = 7}});
    ANSWER("%s", first != v(e, 15) ? "other" : first ? "1" : "0");
    EVIDENCE("7 - 7 left VF=%u and VF=%u", first, v(e, 15));
}

static void six_and_seven(experiment *e) {
    run(e, (probe_case){.word = 0x8126, .v = {[1] = 8, [2] = 20}});
    const uint8_t six = v(e, 1);
    run(e, (probe_case){.word = 0x8127, .v = {[1] = 8, [2] = 20}});
    ANSWER("%s", v(e, 1) == 12 ? "8XY7" : six == 12 ? "8XY6" : "neither");
    EVIDENCE("with VX=8 and VY=20, 8XY6 gave %u and 8XY7 gave %u", six, v(e, 1));
}

static void flag_order(experiment *e) {
    run(e, (probe_case){.word = 0x8F24, .v = {[2] = 0x30, [15] = 0xF0}});
    ANSWER("%s", v(e, 15) == 1 ? "the flag" : v(e, 15) == 0x20 ? "the result" : "other");
    EVIDENCE("8F24 on F0 + 30 left VF=%02X", v(e, 15));
}

static uint32_t draw_block(experiment *e, uint8_t x, uint8_t y) {
    run(e, (probe_case){.word = 0xD122, .v = {[1] = x, [2] = y}, .data = 0xFF});
    return lit_pixels(e);
}

static void sprite_start(experiment *e) {
    const uint32_t whole = draw_block(e, 0, 0);
    const uint32_t beyond = draw_block(e, 128, 128);
    ANSWER("%s", beyond == whole ? "wraps" : "is not drawn");
    EVIDENCE("an 8 by 2 block at (128, 128) lit %u%% of what it lights at (0, 0)",
             100 * beyond / MAX_OF(whole, 1));
}

static void sprite_edge(experiment *e) {
    const uint32_t whole = draw_block(e, 0, 0);
    const uint32_t corner = draw_block(e, 252, 255);
    ANSWER("%s", corner == whole ? "wraps" : 4 * corner == whole ? "clipped" : "partly clipped");
    EVIDENCE("at 4 pixels from the right edge, on the last row, it lit %u%%",
             100 * corner / MAX_OF(whole, 1));
}

static void display_wait(experiment *e) {
    run(e, (probe_case){.word = 0xD121});
    ANSWER("%s", e->result.waited ? "yes" : "no");
    EVIDENCE("D121 worked for %u cycles, and ended after %u", e->result.total,
             (unsigned)e->result.elapsed);
}

static void transfers(experiment *e) {
    run(e, (probe_case){.word = 0xF355});
    const int32_t stored = r(e, CHIP8_R_I) - PROBE_DATA;
    run(e, (probe_case){.word = 0xF365});
    const int32_t loaded = r(e, CHIP8_R_I) - PROBE_DATA;
    ANSWER("%s", stored != loaded ? "other"
                 : stored == 4    ? "X + 1"
                 : stored == 3    ? "X"
                 : stored == 0    ? "0"
                                  : "other");
    EVIDENCE("F355 moved I by %d, and F365 by %d", stored, loaded);
}

static void add_to_i(experiment *e) {
    run(e, (probe_case){.word = 0xF11E, .v = {[1] = 2, [15] = 0x55}, .i = 0xFFF});
    ANSWER("%s", v(e, 15) == 0x55 ? "no" : "yes");
    EVIDENCE("0FFF + 2 gave I=%04X, and VF went from 55 to %02X", r(e, CHIP8_R_I), v(e, 15));
}

static void jump_offset(experiment *e) {
    run(e, (probe_case){.word = 0xB400, .v = {[0] = 0x10, [4] = 0x20}});
    const uint16_t pc = r(e, CHIP8_R_PC);
    ANSWER("%s", pc == 0x410 ? "V0" : pc == 0x420 ? "VX" : "it is no jump");
    EVIDENCE("with V0=10 and V4=20, B400 went on at %04X", pc);
}

static void key_wait(experiment *e) {
    run(e, (probe_case){.word = 0xF10A, .keys = 1 << 7});
    const bool on_press = e->result.finished;
    const bool beeps = e->machine.cpu.q;
    e->machine.keypad.down = 0;
    if (!on_press)
        run_on(e, PROBE_PATIENCE);
    ANSWER("%s%s",
           on_press             ? "press"
           : e->result.finished ? "release"
                                : "never",
           beeps ? ", and beeps" : "");
    EVIDENCE("key 7 was held for 20 frames; it ended %u cycles after the %s, with VX=%u",
             (unsigned)e->result.elapsed, on_press ? "press" : "release", v(e, 1));
}

static void font_place(experiment *e) {
    uint16_t lowest = UINT16_MAX;
    for (uint8_t digit = 0; digit < 16; digit++) {
        run(e, (probe_case){.word = 0xF129, .v = {[1] = digit}});
        lowest = MIN_OF(lowest, r(e, CHIP8_R_I));
    }
    ANSWER("%s at %04X", lowest >= VIP_ROM_ADDRESS ? "ROM" : "RAM", lowest);
    EVIDENCE("the lowest I that FX29 gave for 0 to F");
}

static void font_shapes(experiment *e) {
    static const char *const cowgod[16] = {"F999F", "26227", "F1F8F", "F1F1F", "99F11", "F8F1F",
                                           "F8F9F", "F1244", "F9F9F", "F9F1F", "F9F99", "E9E9E",
                                           "F888F", "E999E", "F8F8F", "F8F88"};
    for (uint8_t digit = 0; digit < 16; digit++) {
        run(e, (probe_case){.word = 0xF129, .v = {[1] = digit}});
        char rows[8] = "";
        for (uint16_t row = 0; row < 5; row++)
            text_append(rows, sizeof rows, "%X",
                        vip_stored(&e->machine, (uint16_t)(r(e, CHIP8_R_I) + row)) >> 4);
        if (strcmp(rows, cowgod[digit]) == 0)
            continue;
        text_append(e->quirk->answer, sizeof e->quirk->answer, "%s%X",
                    e->quirk->answer[0] ? " " : "", digit);
        text_append(e->quirk->evidence, sizeof e->quirk->evidence, "%s%X is %s",
                    e->quirk->evidence[0] ? ", " : "rows: ", digit, rows);
    }
    if (!e->quirk->answer[0])
        ANSWER("none");
}

static void stack_limit(experiment *e) {
    run(e, (probe_case){.word = 0x2000 | PROBE_CODE});
    uint32_t depth = 2;
    for (uint16_t before = 0;
         depth < MOST_CALLS && e->result.finished && r(e, CHIP8_R_STACK) != before; depth++) {
        before = r(e, CHIP8_R_STACK);
        run_on(e, PROBE_PATIENCE);
    }
    if (depth == MOST_CALLS)
        ANSWER("unchecked");
    else
        ANSWER("%u", depth);
    EVIDENCE("%u nested calls took R2 down to %04X", depth, r(e, CHIP8_R_STACK));
}

static void memory_top(experiment *e) {
    run(e, (probe_case){.word = 0x6000});
    const uint32_t floor =
        chip8_v_address(&e->machine, 0) - (uint32_t)(CHIP8_V_OFFSET - CHIP8_STACK_FLOOR);
    ANSWER("%u bytes", VIP_ONBOARD_RAM - floor);
    EVIDENCE("the stack starts at %04X and has 48 bytes set aside; V0 is at %04X and the display "
             "at %04X",
             e->base->machine.cpu.r[CHIP8_R_STACK], chip8_v_address(&e->machine, 0),
             r(e, 0xB) & 0xFF00);
}

static const struct {
    const char *id, *question;
    void (*find)(experiment *e);
} experiments[QUIRK_COUNT] = {
    {"machine_code", "What does 0NNN do?", machine_code},
    {"logic_vf", "What do 8XY1, 8XY2 and 8XY3 do to VF?", logic_flag},
    {"shift_source", "What do 8XY6 and 8XYE shift?", shift_source},
    {"equal_subtraction_vf", "What is VF after 8XY5 and 8XY7 give zero?", equal_subtraction},
    {"reverse_subtraction", "Which of 8XY6 and 8XY7 subtracts?", six_and_seven},
    {"vf_as_operand", "When VF is VX, what does it end up holding?", flag_order},
    {"sprite_start", "What of a sprite that starts off the screen?", sprite_start},
    {"sprite_edge", "What of a sprite that crosses the edge?", sprite_edge},
    {"display_wait", "Does DXYN wait for the interrupt?", display_wait},
    {"i_increment", "How far do FX55 and FX65 move I?", transfers},
    {"add_i_vf", "Does FX1E change VF?", add_to_i},
    {"jump_offset", "What does BNNN add?", jump_offset},
    {"key_wait", "When does FX0A end?", key_wait},
    {"font_place", "Where is the font?", font_place},
    {"font_shapes", "Which glyphs differ from Cowgod's?", font_shapes},
    {"stack_limit", "How deep may calls go?", stack_limit},
    {"memory_top", "How much of the top of 4K is taken?", memory_top},
};

void quirks_find(quirk found[QUIRK_COUNT], const probe_base *base) {
    for (size_t i = 0; i < QUIRK_COUNT; i++) {
        found[i] = (quirk){.id = experiments[i].id, .question = experiments[i].question};
        experiment e = {.base = base, .quirk = &found[i]};
        experiments[i].find(&e);
    }
}
