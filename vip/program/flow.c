#include "vip/program/flow.h"

enum { SPACE = 0x1000 };

typedef struct {
    const program_bytes *program;
    uint32_t base, end;
    bool seen[SPACE];
    uint16_t queue[SPACE];
    size_t queued;
    bool hybrid; /* it calls 1802 code, which may take the words after the call as data */
    chip8_flow flow;
} walk;

static bool matches_any(const char *const *patterns, uint16_t word) {
    for (; *patterns; patterns++)
        if (chip8_matches(*patterns, word))
            return true;
    return false;
}

static bool contains(const walk *w, uint32_t address) {
    return address >= w->base && address + 1 < w->end;
}

static void go_to(walk *w, uint32_t address) {
    if (!contains(w, address)) {
        w->flow.faults++;
    } else if (!w->seen[address]) {
        w->seen[address] = true;
        w->queue[w->queued++] = (uint16_t)address;
    }
}

static bool note_foreign(walk *w, uint16_t word) {
    chip8_flow *flow = &w->flow;
    static const char *const super_chip[] = {"00CN", "00FB", "00FD", "00FE", "00FF",
                                             "FX30", "FX75", "FX85", NULL};
    static const char *const xo_chip[] = {"00DN", "5XY2", "5XY3", "F000",
                                          "FN01", "F002", "FX3A", NULL};
    uint16_t *example = matches_any(super_chip, word) ? &flow->super_chip
                        : matches_any(xo_chip, word)  ? &flow->xo_chip
                                                      : NULL;
    /* Many programs for the VIP end in SUPER-CHIP's 00FD, since any way of stopping will do. */
    if (example && !*example && !w->hybrid && word != 0x00FD)
        *example = word;
    return example != NULL;
}

static void visit(walk *w, uint32_t address, asm_language language, flow_rule rule) {
    static const char *const skips[] = {"3XNN", "4XNN", "5XY0", "9XY0", "EXNN", NULL};
    const uint8_t *bytes = w->program->values + w->program->start + (address - w->base);
    const uint16_t word = (uint16_t)(bytes[0] << 8 | bytes[1]);
    const uint32_t digit = word >> 12;
    const uint32_t target = word & 0xFFF;
    const bool foreign = note_foreign(w, word);
    if (!foreign && (word == 0 || !chip8_decode(word, language))) {
        w->flow.faults++;
        return;
    }
    w->flow.instructions++;
    w->flow.before_fault += w->flow.faults == 0;
    w->flow.draws += digit == 0xD;
    if (chip8_matches("DXY0", word) && !w->hybrid) {
        w->flow.empty_sprite = word;
        w->flow.empty_draws++;
    }
    w->hybrid |= digit == 0 && contains(w, target);
    const bool skips_next = matches_any(skips, word);
    if (skips_next && rule == FLOW_STOP_AT_CHOICE)
        return;
    const bool jumps = digit == 1 || (digit == 0xB && language == LANGUAGE_CHIP8);
    w->flow.targets += (jumps || digit == 2 || digit == 0xA) && contains(w, target);
    if (jumps || digit == 2)
        go_to(w, target);
    if (jumps || word == 0x00EE || word == 0x00FD || (foreign && rule == FLOW_STOP_AT_FOREIGN))
        return;
    go_to(w, address + (word == 0xF000 ? 4 : 2));
    if (skips_next)
        go_to(w, address + 4);
}

static void follow(walk *w, uint32_t entry, asm_language language, flow_rule rule) {
    w->end = MIN_OF(w->base + w->program->end - w->program->start, SPACE);
    go_to(w, entry);
    for (size_t i = 0; i < w->queued; i++)
        visit(w, w->queue[i], language, rule);
}

chip8_flow flow_follow(const program_bytes *program, uint32_t base, asm_language language,
                       flow_rule rule) {
    walk w = {.program = program, .base = base};
    follow(&w, base, language, rule);
    return w.flow;
}

chip8_flow flow_follow_from(const program_bytes *program, uint32_t base, uint32_t entry,
                            asm_language language) {
    walk w = {.program = program, .base = base};
    follow(&w, entry, language, FLOW_THROUGH_FOREIGN);
    return w.flow;
}

void flow_mark_instructions(const program_bytes *program, uint32_t entry, asm_language language,
                            bool *starts) {
    walk w = {.program = program, .base = program->start};
    follow(&w, entry, language, FLOW_THROUGH_FOREIGN);
    for (size_t i = 0; i < w.queued; i++)
        starts[w.queue[i]] = true;
}
