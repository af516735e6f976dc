/* A sieve is no part of the VIP, but a way to watch it at speed. It says which instructions a hook
 * has to see, and vip_sift() leaves the rest to the fast path.
 *
 *     sieve_clear(&sieve);
 *     sieve_mark(&sieve, 0x0300, SIEVE_WRITE);
 *     vip_sift(&machine, until, &sieve, hook, context);
 *
 * It may catch more than was asked for, so the hook still judges each cycle that it is shown.
 */
#ifndef VIP_HARDWARE_SIEVE_H
#define VIP_HARDWARE_SIEVE_H

#include "vip/hardware/cdp1861.h"
#include "vip/hardware/memory.h"

/* What a mark on an address catches. */
typedef enum {
    SIEVE_RUN = 1,   /* the instruction there */
    SIEVE_READ = 2,  /* any that reads it in an S1 */
    SIEVE_WRITE = 4, /* any that writes it */
    /* For an interpreter: the instruction at a gate, while R(`pointer`) rests on a target. */
    SIEVE_GATE = 8,
    SIEVE_TARGET = 16
} sieve_marks;

typedef struct {
    uint16_t address;
    uint8_t opcode, p;
    uint32_t clock; /* at its fetch; the low bits */
} sieve_step;

/* What went through the sieve in one gap. Its other cycles were DMA. */
typedef struct {
    uint32_t from, to; /* the low bits of the clock */
    uint32_t idle;     /* S1s of an IDL that came before any step */
    size_t count;
    sieve_step steps[CDP1861_FRAME_CYCLES / 2];
} sieve_trail;

enum { SIEVE_BY_X = 16 };

typedef struct {
    uint8_t addresses[0x10000]; /* sieve_marks */
    /* SIEVE_RUN catches an opcode anywhere; the other marks are looked for at its operand. */
    uint8_t opcodes[256];
    uint8_t operands[256]; /* the register that points at it, or SIEVE_BY_X */
    uint8_t accesses;      /* which of SIEVE_READ and SIEVE_WRITE are in use */
    uint8_t pointer;
    bool catches_all;
    sieve_trail *trail; /* if not NULL, it is filled in for each gap; IDL then has to be caught */
} vip_sieve;

/* Zeroed, it is clear too. */
void sieve_clear(vip_sieve *sieve);

/* Marks addresses, and all others that could show the same bytes. */
void sieve_mark_range(vip_sieve *sieve, uint16_t first, uint16_t last, uint32_t marks);

static inline void sieve_mark(vip_sieve *sieve, uint16_t address, uint32_t marks) {
    sieve_mark_range(sieve, address, address, marks);
}

static inline void sieve_catch_opcode(vip_sieve *sieve, uint8_t opcode) {
    sieve->opcodes[opcode] |= SIEVE_RUN;
}

/* Only DMA and the waiting in an IDL then go through. */
static inline void sieve_catch_every_opcode(vip_sieve *sieve) {
    for (size_t opcode = 0; opcode < sizeof sieve->opcodes; opcode++)
        sieve_catch_opcode(sieve, (uint8_t)opcode);
}

/* A quick first test: false for nearly every instruction. */
static inline bool sieve_may_catch(const vip_sieve *sieve, size_t pc, size_t opcode) {
    return sieve->addresses[pc] | sieve->opcodes[opcode];
}

/* Whether it catches the instruction that is about to be fetched from `pc`. */
static inline bool sieve_catches(const vip_sieve *sieve, size_t pc, size_t opcode,
                                 const uint32_t *r, size_t p, size_t x) {
    const uint32_t here = sieve->addresses[pc];
    const uint32_t kind = sieve->opcodes[opcode];
    const size_t n = sieve->operands[opcode] == SIEVE_BY_X ? x : sieve->operands[opcode];
    const uint16_t operand = (uint16_t)(r[n] + (n == p)); /* the fetch moves R(P) on */
    return (here | kind) & SIEVE_RUN || sieve->addresses[operand] & kind ||
           (here & SIEVE_GATE && sieve->addresses[r[sieve->pointer]] & SIEVE_TARGET);
}

#endif
