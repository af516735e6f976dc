/* Counts where every cycle of a run goes. It is a vip_hook, and counts the same with its sieve as
 * without.
 *
 *     profiler *p = profiler_create(&machine);
 *     vip_sift(&machine, until, &p->sieve, profiler_watch, p);
 *     profiler_finish(p);
 */
#ifndef VIP_TIMING_PROFILE_H
#define VIP_TIMING_PROFILE_H

#include "vip/base/util.h"
#include "vip/chip8/view.h"
#include "vip/debug/cost.h"

enum {
    PROFILE_MAX_FRAMES = 60 * 60 * VIP_FRAMES_PER_SECOND,
    PROFILE_MAX_DEPTH = 256,
    PROFILE_MAX_SITES = 100000
};

typedef struct {
    uint64_t count;
    uint64_t cycles[COST_KINDS];
} cost_sum;

uint64_t cost_total(const cost_sum *sum);

/* One CHIP-8 instruction, as one kind of opcode, within one subroutine. Site 0 stands for all that
 * runs before the first of them, and for the whole of an 1802 program. */
typedef struct {
    uint16_t address, word;
    const char *pattern;
    uint16_t subroutine; /* its entry; the main program's is where it starts */
    cost_sum cost;
    cost_sum called; /* for a 2NNN, what ran until it returned */
    uint64_t
        outermost; /* of those cycles, the ones that no outer call of the same subroutine has too */
    uint64_t
        missed_frames; /* for a DXYN, how often the interrupt came before it was ready to wait */
    uint32_t next_at_address;
} profile_site;

typedef struct {
    uint16_t cycles[COST_KINDS];
    uint16_t instructions; /* of CHIP-8, if it runs; else of the 1802 */
} profile_frame;

typedef struct {
    uint32_t site;
    uint16_t stack; /* R2 before the call */
    cost_sum at_entry;
} profile_call;

typedef struct {
    chip8_view view;
    cost_sum total; /* it counts instructions as the frames do */
    LIST_OF(profile_site) sites;
    LIST_OF(profile_frame) frames;
    cost_sum by_1802_address[0x10000];
    bool is_1802_entry[0x10000]; /* a SEP or an interrupt has led here */

    cost_classifier classifier;
    uint32_t first_at_address[0x10000];
    uint32_t site;
    bool has_waited, was_interrupted; /* during this CHIP-8 instruction */
    uint16_t pc;
    uint8_t p;
    profile_frame frame;
    profile_call calls[PROFILE_MAX_DEPTH];
    size_t depth;
    vip_sieve sieve;
    sieve_trail trail;
} profiler;

profiler *profiler_create(const vip *machine);
bool profiler_watch(void *context, const vip *machine, const cdp1802_cycle *cycle);

/* Closes the calls that are still under way. */
void profiler_finish(profiler *p);
void profiler_free(profiler *p);

#endif
