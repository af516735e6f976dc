#include "vip/program/native.h"

#include "cdp1802/opcodes.h"

enum { FIRST_INSTRUCTIONS = 40, PAGE = 256, SHORT_BRANCH = 0x30, LONG_BRANCH = 0xC0 };

/* Where a branch at `at` leads, or UINT32_MAX for any other instruction. */
static uint32_t branch_target(const program_bytes *program, uint32_t at) {
    const uint8_t *code = program->values + at;
    switch (cdp1802_decode(code[0])->operand) {
    case CDP1802_SHORT_TARGET: return ((at + 1) & 0xFF00) | code[1];
    case CDP1802_LONG_TARGET: return code[1] * 256U + code[2];
    default: return UINT32_MAX;
    }
}

static bool always_branches(uint8_t opcode) {
    return opcode == SHORT_BRANCH || opcode == LONG_BRANCH;
}

uint32_t native_register_loads(const program_bytes *program) {
    uint32_t loads = 0;
    bool loaded = false;
    for (uint32_t i = 0, at = program->start;
         i < FIRST_INSTRUCTIONS && at + 2 < PROGRAM_SPACE && at < program->end; i++) {
        const uint8_t opcode = program->values[at];
        const bool puts = opcode >> 4 == 0xA || opcode >> 4 == 0xB;
        loads += loaded && puts;
        loaded = opcode == 0xF8 || opcode == 0x90 || opcode == 0x91 || (loaded && puts);
        const uint32_t jump = always_branches(opcode) ? branch_target(program, at) : 0;
        at = jump > at ? jump : at + cdp1802_length(cdp1802_decode(opcode));
    }
    return loads;
}

static bool stays_within(const program_bytes *program, uint32_t at, bool seen[PAGE]) {
    if (at >= program->end)
        return false;
    if (seen[at])
        return true;
    seen[at] = true;
    const uint8_t opcode = program->values[at];
    const uint32_t next = at + cdp1802_length(cdp1802_decode(opcode));
    const uint32_t target = branch_target(program, at);
    if (target != UINT32_MAX)
        return stays_within(program, target, seen) &&
               (always_branches(opcode) || stays_within(program, next, seen));
    /* A short program that ends in IDL waits there for ever. */
    return (opcode == CDP1802_IDL && next == program->end) || stays_within(program, next, seen);
}

bool native_is_closed(const program_bytes *program) {
    bool seen[PAGE] = {false};
    if (program->start > 0 || program->end > PAGE || !stays_within(program, 0, seen))
        return false;
    uint32_t covered = 0;
    bool branches = false;
    for (uint32_t at = 0; at < program->end; at++) {
        covered += seen[at] ? cdp1802_length(cdp1802_decode(program->values[at])) : 0;
        branches |= seen[at] && branch_target(program, at) != UINT32_MAX;
    }
    return branches && 4 * covered >= 3 * program->end;
}
