/* What each opcode does: the one copy, shared by cdp1802_tick() and by a board's fast loop.
 *
 * The includer first defines the type `cdp1802_core`, with a member `cpu` that points to a cdp1802
 * or to a struct with the same register names, and then the core_ functions declared below. They
 * let a fast loop keep P, R(P) and D at hand. Everything is inlined, so a caller that passes a
 * constant opcode gets that opcode's code alone. Sixteen-bit values travel in whole words, for
 * speed.
 */
#ifndef CDP1802_EXECUTE_H
#define CDP1802_EXECUTE_H

#include "cdp1802/opcodes.h"

/* Under the sanitizers, gcc would take minutes over a copy for each opcode. */
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__)
#define CDP1802_INLINE static inline __attribute__((always_inline))
#else
#define CDP1802_INLINE static inline
#endif

CDP1802_INLINE uint16_t core_pc(const cdp1802_core *core);
CDP1802_INLINE void core_advance_pc(cdp1802_core *core);
CDP1802_INLINE void core_set_pc_low(cdp1802_core *core, uint8_t low);
/* Any other change to any register. */
CDP1802_INLINE void core_set_r(cdp1802_core *core, size_t n, uint32_t value);
CDP1802_INLINE uint8_t core_p(const cdp1802_core *core);
CDP1802_INLINE void core_set_p(cdp1802_core *core, uint8_t p);
CDP1802_INLINE uint8_t core_d(const cdp1802_core *core);
CDP1802_INLINE void core_set_d(cdp1802_core *core, uint8_t d);

/* M(R(P)), within the instruction's own bytes. */
CDP1802_INLINE uint8_t core_read_code(cdp1802_core *core);
CDP1802_INLINE uint8_t core_read(cdp1802_core *core, uint32_t address);
CDP1802_INLINE void core_write(cdp1802_core *core, uint32_t address, uint8_t data);
/* The address lines of a cycle that neither reads nor writes. */
CDP1802_INLINE void core_address(cdp1802_core *core, uint32_t address);
/* The data lines of such a cycle, if the CPU moves a byte over them. */
CDP1802_INLINE void core_drive(cdp1802_core *core, uint8_t data);
CDP1802_INLINE uint8_t core_input(cdp1802_core *core, uint8_t n);
CDP1802_INLINE void core_output(cdp1802_core *core, uint8_t n, uint8_t data);
CDP1802_INLINE bool core_flag(cdp1802_core *core, uint8_t ef);

CDP1802_INLINE uint32_t cdp1802_r(const cdp1802_core *core, size_t n) {
    return core->cpu->r[n];
}

CDP1802_INLINE uint32_t cdp1802_rx(const cdp1802_core *core) {
    return cdp1802_r(core, core->cpu->x);
}

/* Counts a register up or down, and returns what it held before. */
CDP1802_INLINE uint32_t cdp1802_count(cdp1802_core *core, size_t n, int8_t by) {
    const uint32_t before = cdp1802_r(core, n);
    core_set_r(core, n, (uint32_t)((int32_t)before + by) & 0xFFFF);
    return before;
}

CDP1802_INLINE uint8_t cdp1802_next_byte(cdp1802_core *core) {
    const uint8_t byte = core_read_code(core);
    core_advance_pc(core);
    return byte;
}

CDP1802_INLINE void cdp1802_add(cdp1802_core *core, uint8_t a, uint8_t b, bool carry) {
    const uint32_t sum = (uint32_t)a + b + carry;
    core_set_d(core, (uint8_t)sum);
    core->cpu->df = sum > 0xFF;
}

/* F0-FF, and 74-77 and 7C-7F, which bring DF in. Bit 3 takes the operand from R(P), not R(X). */
CDP1802_INLINE void cdp1802_alu(cdp1802_core *core, uint8_t n, bool with_df) {
    const bool immediate = n & 8;
    const uint8_t d = core_d(core);
    const bool carry = with_df && core->cpu->df;
    if ((n & 7) == 6) {
        core_address(core, immediate ? core_pc(core) : cdp1802_rx(core));
        core_set_d(core, (uint8_t)(immediate ? d << 1 | carry : d >> 1 | carry << 7));
        core->cpu->df = immediate ? d >> 7 : d & 1;
        return;
    }
    const uint8_t m = immediate ? cdp1802_next_byte(core) : core_read(core, cdp1802_rx(core));
    switch (n & 7) {
    case 0: core_set_d(core, m); break;
    case 1: core_set_d(core, d | m); break;
    case 2: core_set_d(core, d & m); break;
    case 3: core_set_d(core, d ^ m); break;
    case 4: cdp1802_add(core, m, d, carry); break;
    case 5: cdp1802_add(core, m, (uint8_t)~d, carry || !with_df); break;
    default: cdp1802_add(core, d, (uint8_t)~m, carry || !with_df); break;
    }
}

/* The test that the low two bits of a branch select. */
CDP1802_INLINE bool cdp1802_condition(const cdp1802_core *core, uint8_t n) {
    switch (n & 3) {
    case 0: return true;
    case 1: return core->cpu->q;
    case 2: return core_d(core) == 0;
    default: return core->cpu->df;
    }
}

/* Only R(P).0 is replaced, so the branch lands in the page of its operand byte. */
CDP1802_INLINE void cdp1802_short_branch(cdp1802_core *core, uint8_t n) {
    const bool test = n & 4 ? core_flag(core, (uint8_t)((n & 3) + 1)) : cdp1802_condition(core, n);
    const uint8_t target = core_read_code(core);
    if (test != (n >= 8))
        core_set_pc_low(core, target);
    else
        core_advance_pc(core);
}

/* Either S1 of C0-CF. Bit 2 makes it a skip, whose sense is the opposite of the branch's. */
CDP1802_INLINE void cdp1802_long(cdp1802_core *core, uint8_t n, bool second) {
    const bool test = (n == 0xC ? core->cpu->ie : cdp1802_condition(core, n)) != (n >= 8);
    const bool skip = n & 4;
    const uint8_t byte = core_read_code(core);
    if (!skip && !second)
        core->cpu->b = byte;
    if (!skip && second && test)
        core_set_r(core, core_p(core), (uint16_t)(core->cpu->b << 8 | byte));
    else if (!skip || !test)
        core_advance_pc(core);
}

CDP1802_INLINE void cdp1802_input_output(cdp1802_core *core, uint8_t n) {
    if (n >= 8) {
        core_set_d(core, core_input(core, n & 7));
        core_write(core, cdp1802_rx(core), core_d(core));
        return;
    }
    const uint8_t data = core_read(core, cdp1802_count(core, core->cpu->x, +1));
    if (n != 0)
        core_output(core, n, data);
}

CDP1802_INLINE void cdp1802_control(cdp1802_core *core, uint8_t n) {
    const uint8_t x = core->cpu->x;
    switch (n) {
    case 0x0:   /* RET */
    case 0x1: { /* DIS */
        const uint8_t saved = core_read(core, cdp1802_count(core, x, +1));
        core->cpu->x = saved >> 4;
        core_set_p(core, saved & 15);
        core->cpu->ie = n == 0;
        break;
    }
    case 0x2: core_set_d(core, core_read(core, cdp1802_count(core, x, +1))); break; /* LDXA */
    case 0x3: core_write(core, cdp1802_count(core, x, -1), core_d(core)); break;    /* STXD */
    case 0x8: core_write(core, cdp1802_rx(core), core->cpu->t); break;              /* SAV */
    case 0x9:                                                                       /* MARK */
        core->cpu->t = (uint8_t)(x << 4 | core_p(core));
        core_write(core, cdp1802_count(core, 2, -1), core->cpu->t);
        core->cpu->x = core_p(core);
        break;
    case 0xA: /* REQ */
    case 0xB: /* SEQ */
        core_address(core, core_pc(core));
        core->cpu->q = n == 0xB;
        break;
    default: cdp1802_alu(core, n, true); break;
    }
}

/* The opcodes that put R(N) on the address lines and leave memory alone. */
CDP1802_INLINE void cdp1802_register(cdp1802_core *core, uint8_t i, uint8_t n) {
    const uint32_t value = cdp1802_r(core, n);
    core_address(core, value);
    switch (i) {
    case 0x1: cdp1802_count(core, n, +1); break;
    case 0x2: cdp1802_count(core, n, -1); break;
    case 0x8: core_set_d(core, (uint8_t)value); break;
    case 0x9: core_set_d(core, (uint8_t)(value >> 8)); break;
    case 0xA: core_set_r(core, n, (value & 0xFF00) | core_d(core)); break;
    case 0xB: core_set_r(core, n, (uint32_t)core_d(core) << 8 | (value & 0xFF)); break;
    case 0xD: core_set_p(core, n); break;
    default: core->cpu->x = n; break;
    }
    if (i >= 0x8) /* the byte that was moved; SEP and SEX show N in both halves */
        core_drive(core, (uint8_t)(i <= 0xB ? core_d(core) : n << 4 | n));
}

/* The first S1 of `opcode`. */
CDP1802_INLINE void cdp1802_execute(cdp1802_core *core, uint8_t opcode) {
    const uint8_t n = opcode & 15;
    switch (opcode >> 4) {
    case 0x0: { /* LDN, and IDL, which reads M(R0) and keeps D */
        const uint8_t byte = core_read(core, cdp1802_r(core, n));
        if (n != 0)
            core_set_d(core, byte);
        break;
    }
    case 0x3: cdp1802_short_branch(core, n); break;
    case 0x4: core_set_d(core, core_read(core, cdp1802_count(core, n, +1))); break;
    case 0x5: core_write(core, cdp1802_r(core, n), core_d(core)); break;
    case 0x6: cdp1802_input_output(core, n); break;
    case 0x7: cdp1802_control(core, n); break;
    case 0xC: cdp1802_long(core, n, false); break;
    case 0xF: cdp1802_alu(core, n, false); break;
    default: cdp1802_register(core, opcode >> 4, n); break;
    }
}

#endif
