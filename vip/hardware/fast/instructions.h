/* Whole instructions, back to back, with no look at the requests in between. */
#ifndef VIP_HARDWARE_FAST_INSTRUCTIONS_H
#define VIP_HARDWARE_FAST_INSTRUCTIONS_H

#include "vip/hardware/sieve.h"
#include "vip/hardware/wiring.h"

/* The CPU's, but for P and D. */
typedef struct {
    uint32_t r[16]; /* as whole words: a host stalls on reading a half-written one */
    uint8_t x, t, b;
    bool df, ie, q;
} fast_registers;

/* Time is the beam position. */
typedef struct {
    fast_registers cpu;
    vip *machine;
    const vip_sieve *sieve; /* or NULL */
    sieve_step *step;       /* the next of its trail, or NULL */
    uint32_t beam;
    uint32_t horizon;       /* no fetch starts here or later until the requests have been sampled */
    uint32_t end;           /* nothing starts here or later */
    uint64_t clock_at_zero; /* the clock less the beam */
    /* A CPU that is in step with the 1861 meets a DMA burst on the same cycle of every line. */
    uint32_t burst;      /* where the next one starts, or 0 */
    uint32_t bursts_end; /* those short of this are plain copies */
    uint8_t *picture;
    size_t line;                      /* of the picture, that the next one fills */
    size_t untold;                    /* the first line that the boards have yet to hear of */
    bool may_sound;                   /* the run was ended because the sound may have changed */
    uint16_t sources[CDP1861_HEIGHT]; /* the address that each line came from */
} fast_schedule;

/* An instruction that starts short of this address leaves R(P) in the same section. */
static inline uint32_t fast_code_limit(uint32_t pc) {
    return (pc | (VIP_SECTION - 1)) - 2;
}

/* Runs at least one instruction, and stops at the horizon or before. The first must pass the sieve.
 * False if it stopped at one that does not, with the requests already sampled. */
bool fast_run_instructions(fast_schedule *schedule);

#endif
