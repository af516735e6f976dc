/* A profile of a machine in use, kept up to date by running its history again. */
#ifndef VIP_TIMING_LIVE_PROFILE_H
#define VIP_TIMING_LIVE_PROFILE_H

#include "vip/history/timeline.h"
#include "vip/timing/profile_tables.h"

/* Zeroed, it has yet to begin; it then takes in this much of the past. */
enum { LIVE_PROFILE_FIRST_SECONDS = 20 };

typedef struct {
    profiler *counting;
    profiler *closed; /* a copy, in which the calls under way have been ended */
    profile_summary summary;
    uint64_t from, to; /* the clocks that it covers */
    uint64_t history;  /* which of the timeline's */
} live_profile;

/* Takes in what has run since, unless that is fewer than `least_cycles`. */
void live_profile_update(live_profile *live, vip_timeline *timeline, const debug_names *names,
                         uint64_t least_cycles);

/* It goes on from now. */
void live_profile_clear(live_profile *live, vip_timeline *timeline, const debug_names *names);
void live_profile_free(live_profile *live);

/* A program's own time is its work and its waiting. */
static inline uint64_t cost_of_program(const cost_sum *sum) {
    return sum->cycles[COST_OWN] + sum->cycles[COST_WAIT];
}

/* The share of that which went to the instruction at an address. */
double live_profile_share(const live_profile *live, bool is_chip8, uint16_t address);

#endif
