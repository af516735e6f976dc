#include "vip/timing/live_profile.h"

#include <stdlib.h>
#include <string.h>

#include "vip/debug/past.h"

static void drop_summary(live_profile *live) {
    if (!live->closed)
        return;
    summary_free(&live->summary);
    profiler_free(live->closed);
    live->closed = NULL;
}

void live_profile_free(live_profile *live) {
    drop_summary(live);
    if (live->counting)
        profiler_free(live->counting);
    *live = (live_profile){0};
}

static int by_programs_time(const void *first, const void *second) {
    const profile_row *a = first;
    const profile_row *b = second;
    if (cost_of_program(&a->cost) != cost_of_program(&b->cost))
        return cost_of_program(&a->cost) > cost_of_program(&b->cost) ? -1 : 1;
    return a->address != b->address ? a->address - b->address : strcmp(a->name, b->name);
}

static void summarise(live_profile *live, const vip *machine, const debug_names *names) {
    const profiler *p = live->counting;
    drop_summary(live);
    profiler *closed = live->closed = memcpy(allocate(1, sizeof *p), p, sizeof *p);
    closed->sites.items = memcpy(allocate(p->sites.capacity, sizeof *p->sites.items),
                                 p->sites.items, p->sites.count * sizeof *p->sites.items);
    memset(&closed->frames, 0, sizeof closed->frames);
    profiler_finish(closed);
    summary_make(&live->summary, closed, names, machine);
    for (profile_table table = 0; table < PROFILE_TABLES; table++)
        if (live->summary.tables[table].count > 0)
            qsort(live->summary.tables[table].items, live->summary.tables[table].count,
                  sizeof(profile_row), by_programs_time);
}

static void begin_at(live_profile *live, vip_timeline *timeline, uint64_t from) {
    const uint64_t now = timeline->machine.clock;
    live_profile_free(live);
    timeline_seek(timeline, from);
    *live = (live_profile){profiler_create(&timeline->machine), .from = from, .to = from,
                           .history = timeline->histories};
    timeline_seek(timeline, now);
}

void live_profile_update(live_profile *live, vip_timeline *timeline, const debug_names *names,
                         uint64_t least_cycles) {
    const uint64_t now = timeline->machine.clock;
    const uint64_t earliest =
        MAX_OF(timeline_start(timeline),
               now - MIN_OF(now, (uint64_t)LIVE_PROFILE_FIRST_SECONDS * VIP_CYCLES_PER_SECOND));
    /* What it has counted may have been undone, or lie so far back that catching up would take
     * long. */
    if (!live->counting || live->history != timeline->histories || live->to < earliest)
        begin_at(live, timeline, earliest);
    else if (now < live->to + MAX_OF(least_cycles, 1))
        return;
    past_sift(timeline, live->to, now, &live->counting->sieve, profiler_watch, live->counting);
    live->to = now;
    live->counting->frames.count =
        0; /* which nobody asks for here, and which would grow for ever */
    summarise(live, &timeline->machine, names);
}

void live_profile_clear(live_profile *live, vip_timeline *timeline, const debug_names *names) {
    begin_at(live, timeline, timeline->machine.clock);
    summarise(live, &timeline->machine, names);
}

double live_profile_share(const live_profile *live, bool is_chip8, uint16_t address) {
    const profiler *p = live->counting;
    uint64_t cycles = is_chip8 ? 0 : cost_of_program(&p->by_1802_address[address]);
    for (uint32_t i = is_chip8 ? p->first_at_address[address] : 0; i;
         i = p->sites.items[i].next_at_address)
        cycles += cost_of_program(&p->sites.items[i].cost);
    return (double)cycles / (double)MAX_OF(cost_of_program(&p->total), 1);
}
