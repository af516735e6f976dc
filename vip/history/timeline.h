/* A machine with a past. It logs the inputs and keeps a snapshot every two seconds, for an hour;
 * since the machine is deterministic, that reaches any earlier cycle.
 *
 * After going back, the old future is replayed as it happened, until a new input or an edit
 * replaces it. The state at a clock includes the inputs stamped with that clock.
 */
#ifndef VIP_HISTORY_TIMELINE_H
#define VIP_HISTORY_TIMELINE_H

#include "vip/base/util.h"
#include "vip/history/input.h"
#include "vip/history/snapshot.h"

enum {
    TIMELINE_SNAPSHOT_CYCLES = 2 * VIP_CYCLES_PER_SECOND,
    TIMELINE_SECONDS = 61 * 60,
    TIMELINE_MAX_SNAPSHOTS = 2100 /* edits take one each */
};

typedef struct {
    vip_snapshot *machine;
    uint64_t clock;
    size_t inputs_applied;
} timeline_snapshot;

/* Any may be NULL. The first two are called only for time that is lived for the first time. */
typedef struct {
    void *context;
    void (*frame_starts)(void *context);           /* the moment to give input */
    void (*ran)(void *context);                    /* after each stretch of unchanging sound */
    void (*diverged)(void *context, bool by_edit); /* the future has been dropped */
} timeline_host;

typedef struct {
    vip machine;
    timeline_host host;
    bool keeps_history;
    bool keeps_all_inputs; /* for a recording */
    LIST_OF(vip_input) inputs;
    size_t inputs_applied;
    LIST_OF(timeline_snapshot) snapshots;
    size_t snapshots_passed;
    uint64_t
        histories;     /* counts the times that some of what had run has been undone or forgotten */
    uint64_t frontier; /* the latest clock that has been reached */
} vip_timeline;

/* Forgets the past and the future, and starts from the machine as it is. */
void timeline_restart(vip_timeline *timeline);
void timeline_free(vip_timeline *timeline);

/* From here on, the past can be returned to. */
void timeline_keep_history(vip_timeline *timeline);

/* Applies an input now. */
void timeline_input(vip_timeline *timeline, vip_input_kind kind, uint32_t value);

/* Adds an input for later, as a recording does. They come in order. */
void timeline_schedule(vip_timeline *timeline, vip_input input);

/* Call after changing the machine in any other way. */
void timeline_edited(vip_timeline *timeline);

/* Forgets what happened after now. */
void timeline_drop_future(vip_timeline *timeline);

/* Runs until the clock reads `until`, a frame starts, or `hook` says false. Without a hook it runs
 * at full speed. Returns false if the hook stopped it. */
bool timeline_run(vip_timeline *timeline, uint64_t until, vip_hook *hook, void *context);

/* The same, showing the hook what vip_sift() does. */
bool timeline_sift(vip_timeline *timeline, uint64_t until, const vip_sieve *sieve, vip_hook *hook,
                   void *context);

/* Goes to a clock between timeline_start() and the frontier, or to the nearer of them. */
void timeline_seek(vip_timeline *timeline, uint64_t clock);

/* The last clock before this one that timeline_seek() reaches without running, or else the start.
 */
uint64_t timeline_landing_before(const vip_timeline *timeline, uint64_t clock);

/* The memory that the past takes. */
size_t timeline_bytes(const vip_timeline *timeline);

/* The earliest clock that can be reached. */
uint64_t timeline_start(const vip_timeline *timeline);

#endif
