/* Where the time has gone, found by running the past again. Waiting is the time in an IDL. */
#ifndef VIP_DEBUG_STOPWATCH_H
#define VIP_DEBUG_STOPWATCH_H

#include "vip/debug/cost.h"
#include "vip/debug/past.h"

enum { STOPWATCH_MOST_SECONDS = 60 }; /* that are run again */

typedef struct {
    uint64_t cycles[COST_KINDS];
} cost_split;

extern const char *const cost_names[COST_KINDS];

/* Between two clocks, in either order. False if that is too long, or is not all in the history. */
bool stopwatch_split(vip_timeline *timeline, uint64_t a, uint64_t b, cost_split *split);

/* "258 work, 1368 waiting, ..." */
void cost_split_describe(const cost_split *split, char *text, size_t size);

/* Of each kind of cycle, and last of all together. */
typedef struct {
    uint64_t count;
    struct {
        uint64_t least, sum, most;
    } cycles[COST_KINDS + 1];
} timed_runs;

typedef struct {
    timed_runs
        calls; /* from the first instruction through the return; of nested ones, the outermost */
    timed_runs rounds; /* from one arrival to the next, for code that is not called */
    uint64_t cycles_searched;
} routine_times;

/* Of the 1802 or CHIP-8 code at that address, up to now. */
routine_times stopwatch_routine(vip_timeline *timeline, uint16_t address);

#endif
