/* Looking into the past, by running stretches of it again. */
#ifndef VIP_DEBUG_PAST_H
#define VIP_DEBUG_PAST_H

#include "vip/chip8/view.h"
#include "vip/debug/host.h"
#include "vip/history/timeline.h"

/* But for a wait for a key, or a call of 1802 code. SUPER-CHIP's scrolls take nearly five. */
enum { PAST_LONGEST_CHIP8_INSTRUCTION = 6 * CDP1861_FRAME_CYCLES };

typedef struct {
    vip_hook *matches;                                /* here, true means found */
    void (*begin)(void *context, const vip *machine); /* before each stretch; may be NULL */
    void *context;
    const vip_sieve *sieve; /* that catches every match; NULL to look at each cycle */
    uint64_t count;         /* find the count-th match, going back */
    bool includes_now;      /* whether the cycle that has just run counts */
    uint64_t farthest;      /* cycles; 0 for all of the past */
} past_query;

typedef struct {
    bool found, interrupted;
    uint64_t clock; /* just after the cycle */
    cdp1802_cycle cycle;
} past_result;

/* Leaves the machine where it is. If there is a `host`, it may interrupt the search. */
past_result past_search(vip_timeline *timeline, const debug_host *host, const past_query *query);

/* Shows `hook` every cycle between two clocks, and returns to the present. */
void past_replay(vip_timeline *timeline, uint64_t from, uint64_t to,
                 void (*begin)(void *context, const vip *machine), vip_hook *hook, void *context);

/* The same, showing it what vip_sift() does. */
void past_sift(vip_timeline *timeline, uint64_t from, uint64_t to, const vip_sieve *sieve,
               vip_hook *hook, void *context);

/* The instructions that are under way, or about to start. */
typedef struct {
    uint16_t pc;
    chip8_view view;
    bool in_chip8;
    uint16_t chip8_pc, chip8_stack; /* as they were at the top of the fetch loop */
} debug_place;

debug_place past_place(vip_timeline *timeline);

/* Searches for the top of the interpreter's fetch loop. */
past_result past_chip8_fetch(vip_timeline *timeline, const debug_host *host, uint64_t count,
                             uint64_t farthest);

#endif
