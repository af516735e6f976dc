/* What each opcode does: the one copy, shared by cdp1802_tick() and by a board's fast loop.
 *
 * The includer defines `struct cdp1802_wires` and the wires_ functions declared below. Everything
 * here is inlined, so a caller that passes a constant opcode gets that opcode's code alone.
 */
#ifndef CDP1802_EXECUTE_H
#define CDP1802_EXECUTE_H

#include "cdp1802/cpu.h"
#include "cdp1802/opcodes.h"

#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define CDP1802_INLINE static inline __attribute__((always_inline))
#else
#define CDP1802_INLINE static inline
#endif

typedef struct cdp1802_wires cdp1802_wires;

CDP1802_INLINE uint8_t wires_read(cdp1802_wires *wires, uint16_t address);
CDP1802_INLINE void wires_write(cdp1802_wires *wires, uint16_t address, uint8_t data);
/* The address lines of a cycle that neither reads nor writes. */
CDP1802_INLINE void wires_address(cdp1802_wires *wires, uint16_t address);
CDP1802_INLINE uint8_t wires_input(cdp1802_wires *wires, uint8_t n);
CDP1802_INLINE void wires_output(cdp1802_wires *wires, uint8_t n, uint8_t data);
CDP1802_INLINE bool wires_flag(cdp1802_wires *wires, uint8_t ef);

CDP1802_INLINE void cdp1802_add(cdp1802 *cpu, uint8_t a, uint8_t b, bool carry) {
    const uint32_t sum = (uint32_t)a + b + carry;
    cpu->d = (uint8_t)sum;
    cpu->df = sum > 0xFF;
}

/* F0-FF, and 74-77 and 7C-7F, which bring DF in. Bit 3 takes the operand from R(P), not R(X). */
CDP1802_INLINE void cdp1802_alu(cdp1802 *cpu, cdp1802_wires *wires, uint8_t n, bool with_df) {
    const bool immediate = n & 8;
    if ((n & 7) == 6) {
        const uint8_t d = cpu->d;
        const bool in = with_df && cpu->df;
        wires_address(wires, cpu->r[immediate ? cpu->p : cpu->x]);
        cpu->d = (uint8_t)(immediate ? d << 1 | in : d >> 1 | in << 7);
        cpu->df = immediate ? d >> 7 : d & 1;
        return;
    }
    const uint8_t m = wires_read(wires, immediate ? cpu->r[cpu->p]++ : cpu->r[cpu->x]);
    switch (n & 7) {
    case 0: cpu->d = m; break;
    case 1: cpu->d |= m; break;
    case 2: cpu->d &= m; break;
    case 3: cpu->d ^= m; break;
    case 4: cdp1802_add(cpu, m, cpu->d, with_df && cpu->df); break;
    case 5: cdp1802_add(cpu, m, (uint8_t)~cpu->d, !with_df || cpu->df); break;
    default: cdp1802_add(cpu, cpu->d, (uint8_t)~m, !with_df || cpu->df); break;
    }
}

/* The test that the low two bits of a branch select. */
CDP1802_INLINE bool cdp1802_condition(const cdp1802 *cpu, uint8_t n) {
    switch (n & 3) {
    case 0: return true;
    case 1: return cpu->q;
    case 2: return cpu->d == 0;
    default: return cpu->df;
    }
}

/* Only R(P).0 is replaced, so the branch lands in the page of its operand byte. */
CDP1802_INLINE void cdp1802_short_branch(cdp1802 *cpu, cdp1802_wires *wires, uint8_t n) {
    const bool test = n & 4 ? wires_flag(wires, (uint8_t)((n & 3) + 1)) : cdp1802_condition(cpu, n);
    const uint16_t at = cpu->r[cpu->p];
    const uint8_t target = wires_read(wires, at);
    cpu->r[cpu->p] = (uint16_t)(test != (n >= 8) ? (at & 0xFF00) | target : at + 1);
}

/* Either S1 of C0-CF. Bit 2 makes it a skip, whose sense is the opposite of the branch's. */
CDP1802_INLINE void cdp1802_long(cdp1802 *cpu, cdp1802_wires *wires, uint8_t n, bool second) {
    const bool test = (n == 0xC ? cpu->ie : cdp1802_condition(cpu, n)) != (n >= 8);
    const uint16_t at = cpu->r[cpu->p];
    const uint8_t byte = wires_read(wires, at);
    if (n & 4) {
        cpu->r[cpu->p] = (uint16_t)(at + !test);
    } else if (!second) {
        cpu->b = byte;
        cpu->r[cpu->p]++;
    } else {
        cpu->r[cpu->p] = (uint16_t)(test ? cpu->b << 8 | byte : at + 1);
    }
}

CDP1802_INLINE void cdp1802_input_output(cdp1802 *cpu, cdp1802_wires *wires, uint8_t n) {
    if (n >= 8) {
        cpu->d = wires_input(wires, n & 7);
        wires_write(wires, cpu->r[cpu->x], cpu->d);
        return;
    }
    const uint8_t data = wires_read(wires, cpu->r[cpu->x]++);
    if (n != 0)
        wires_output(wires, n, data);
}

CDP1802_INLINE void cdp1802_control(cdp1802 *cpu, cdp1802_wires *wires, uint8_t n) {
    switch (n) {
    case 0x0:   /* RET */
    case 0x1: { /* DIS */
        const uint8_t saved = wires_read(wires, cpu->r[cpu->x]++);
        cpu->x = saved >> 4;
        cpu->p = saved & 15;
        cpu->ie = n == 0;
        break;
    }
    case 0x2: cpu->d = wires_read(wires, cpu->r[cpu->x]++); break; /* LDXA */
    case 0x3: wires_write(wires, cpu->r[cpu->x]--, cpu->d); break; /* STXD */
    case 0x8: wires_write(wires, cpu->r[cpu->x], cpu->t); break;   /* SAV */
    case 0x9:                                                      /* MARK */
        cpu->t = (uint8_t)(cpu->x << 4 | cpu->p);
        wires_write(wires, cpu->r[2]--, cpu->t);
        cpu->x = cpu->p;
        break;
    case 0xA: /* REQ */
    case 0xB: /* SEQ */
        wires_address(wires, cpu->r[cpu->p]);
        cpu->q = n == 0xB;
        break;
    default: cdp1802_alu(cpu, wires, n, true); break;
    }
}

/* The opcodes that put R(N) on the address lines and leave memory alone. */
CDP1802_INLINE void cdp1802_register(cdp1802 *cpu, cdp1802_wires *wires, uint8_t i, uint8_t n) {
    const uint16_t value = cpu->r[n];
    wires_address(wires, value);
    switch (i) {
    case 0x1: cpu->r[n]++; break;
    case 0x2: cpu->r[n]--; break;
    case 0x8: cpu->d = (uint8_t)value; break;
    case 0x9: cpu->d = (uint8_t)(value >> 8); break;
    case 0xA: cpu->r[n] = (uint16_t)((value & 0xFF00) | cpu->d); break;
    case 0xB: cpu->r[n] = (uint16_t)(cpu->d << 8 | (value & 0xFF)); break;
    case 0xD: cpu->p = n; break;
    default: cpu->x = n; break;
    }
}

/* The first S1 of `opcode`. */
CDP1802_INLINE void cdp1802_execute(cdp1802 *cpu, cdp1802_wires *wires, uint8_t opcode) {
    const uint8_t n = opcode & 15;
    switch (opcode >> 4) {
    case 0x0: { /* LDN, and IDL, which reads M(R0) and keeps D */
        const uint8_t byte = wires_read(wires, cpu->r[n]);
        if (n != 0)
            cpu->d = byte;
        break;
    }
    case 0x3: cdp1802_short_branch(cpu, wires, n); break;
    case 0x4: cpu->d = wires_read(wires, cpu->r[n]++); break;
    case 0x5: wires_write(wires, cpu->r[n], cpu->d); break;
    case 0x6: cdp1802_input_output(cpu, wires, n); break;
    case 0x7: cdp1802_control(cpu, wires, n); break;
    case 0xC: cdp1802_long(cpu, wires, n, false); break;
    case 0xF: cdp1802_alu(cpu, wires, n, false); break;
    default: cdp1802_register(cpu, wires, opcode >> 4, n); break;
    }
}

/* What follows a sampling point: a request, or else `otherwise`. */
CDP1802_INLINE cdp1802_phase cdp1802_serve(uint8_t requests, bool may_interrupt,
                                           cdp1802_phase otherwise) {
    if (requests & CDP1802_DMA_IN)
        return CDP1802_DO_DMA_IN;
    if (requests & CDP1802_DMA_OUT)
        return CDP1802_DO_DMA_OUT;
    return may_interrupt && (requests & CDP1802_INTERRUPT) ? CDP1802_DO_INTERRUPT : otherwise;
}

#endif
