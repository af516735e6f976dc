#include "vip/history/timeline.h"

#include <stdlib.h>
#include <string.h>

static void drop_snapshots_from(vip_timeline *timeline, size_t first) {
    while (timeline->snapshots.count > first)
        snapshot_free(timeline->snapshots.items[--timeline->snapshots.count].machine);
    timeline->snapshots_passed = MIN_OF(timeline->snapshots_passed, first);
}

static void drop_old_inputs(vip_timeline *timeline) {
    const size_t old = timeline->snapshots.count ? timeline->snapshots.items[0].inputs_applied
                                                 : timeline->inputs_applied;
    /* Not before half the list can go, or a long recording would be moved at every input. */
    if (timeline->keeps_all_inputs || old == 0 || 2 * old < timeline->inputs.count)
        return;
    timeline->inputs.count -= old;
    timeline->inputs_applied -= old;
    memmove(timeline->inputs.items, timeline->inputs.items + old,
            timeline->inputs.count * sizeof(vip_input));
    for (size_t i = 0; i < timeline->snapshots.count; i++)
        timeline->snapshots.items[i].inputs_applied -= old;
}

static void take_snapshot(vip_timeline *timeline) {
    if (!timeline->keeps_history)
        return;
    timeline_snapshot *all = timeline->snapshots.items;
    const size_t count = timeline->snapshots.count;
    const uint64_t clock = timeline->machine.clock;
    vip_snapshot *copy = snapshot_take(&timeline->machine, count ? all[count - 1].machine : NULL);
    if (count > 0 && all[count - 1].clock == clock) {
        drop_snapshots_from(timeline, count - 1);
    } else if (count == TIMELINE_MAX_SNAPSHOTS ||
               (count > 1 &&
                clock - all[1].clock > (uint64_t)TIMELINE_SECONDS * VIP_CYCLES_PER_SECOND)) {
        snapshot_free(all[0].machine);
        memmove(all, all + 1, --timeline->snapshots.count * sizeof *all);
    }
    LIST_ADD(timeline->snapshots, (timeline_snapshot){copy, clock, timeline->inputs_applied});
    timeline->snapshots_passed = timeline->snapshots.count;
    drop_old_inputs(timeline);
}

void timeline_restart(vip_timeline *timeline) {
    drop_snapshots_from(timeline, 0);
    timeline->inputs.count = timeline->inputs_applied = 0;
    timeline->frontier = timeline->machine.clock;
    timeline->histories++;
    take_snapshot(timeline);
}

void timeline_keep_history(vip_timeline *timeline) {
    if (timeline->keeps_history)
        return;
    timeline->keeps_history = true;
    take_snapshot(timeline);
}

void timeline_free(vip_timeline *timeline) {
    drop_snapshots_from(timeline, 0);
    free(timeline->snapshots.items);
    free(timeline->inputs.items);
}

static void diverge(vip_timeline *timeline, bool by_edit) {
    drop_snapshots_from(timeline, timeline->snapshots_passed);
    timeline->inputs.count = timeline->inputs_applied;
    timeline->histories += timeline->frontier > timeline->machine.clock;
    timeline->frontier = timeline->machine.clock;
    if (timeline->host.diverged)
        timeline->host.diverged(timeline->host.context, by_edit);
}

void timeline_drop_future(vip_timeline *timeline) {
    diverge(timeline, false);
}

void timeline_schedule(vip_timeline *timeline, vip_input input) {
    LIST_ADD(timeline->inputs, input);
}

static void apply_due_inputs(vip_timeline *timeline) {
    for (; timeline->inputs_applied < timeline->inputs.count; timeline->inputs_applied++) {
        const vip_input *input = &timeline->inputs.items[timeline->inputs_applied];
        if (input->clock > timeline->machine.clock)
            break;
        vip_apply(&timeline->machine, input->kind, input->value);
    }
}

void timeline_input(vip_timeline *timeline, vip_input_kind kind, uint32_t value) {
    timeline_drop_future(timeline);
    timeline_schedule(timeline, (vip_input){timeline->machine.clock, kind, value});
    apply_due_inputs(timeline);
    drop_old_inputs(timeline);
}

void timeline_edited(vip_timeline *timeline) {
    diverge(timeline, true);
    take_snapshot(timeline);
}

static void restore(vip_timeline *timeline, size_t index) {
    snapshot_restore(timeline->snapshots.items[index].machine, &timeline->machine);
    timeline->inputs_applied = timeline->snapshots.items[index].inputs_applied;
    timeline->snapshots_passed = index + 1;
    apply_due_inputs(timeline);
}

/* The clock at which the next logged input or snapshot is due. */
static uint64_t next_due(const vip_timeline *timeline) {
    uint64_t due = timeline->machine.clock < timeline->frontier ? timeline->frontier : UINT64_MAX;
    if (timeline->inputs_applied < timeline->inputs.count)
        due = MIN_OF(due, timeline->inputs.items[timeline->inputs_applied].clock);
    if (timeline->snapshots_passed < timeline->snapshots.count)
        due = MIN_OF(due, timeline->snapshots.items[timeline->snapshots_passed].clock);
    return due;
}

static void arrive(vip_timeline *timeline, bool frame_starts) {
    const uint64_t clock = timeline->machine.clock;
    const timeline_host *host = &timeline->host;
    const bool live = clock > timeline->frontier;
    const size_t next = timeline->snapshots_passed;
    if (live && host->ran)
        host->ran(host->context);
    apply_due_inputs(timeline);
    if (!live) {
        if (next < timeline->snapshots.count && timeline->snapshots.items[next].clock == clock)
            restore(timeline, next);
        return;
    }
    timeline->frontier = clock;
    if (frame_starts && host->frame_starts)
        host->frame_starts(host->context);
    const size_t count = timeline->snapshots.count;
    if (count > 0 && clock - timeline->snapshots.items[count - 1].clock >= TIMELINE_SNAPSHOT_CYCLES)
        take_snapshot(timeline);
}

bool timeline_sift(vip_timeline *timeline, uint64_t until, const vip_sieve *sieve, vip_hook *hook,
                   void *context) {
    vip *machine = &timeline->machine;
    apply_due_inputs(timeline);
    bool go_on = true;
    for (bool frame_starts = false; go_on && !frame_starts && machine->clock < until;) {
        const uint64_t frame = machine->video.frame;
        const uint64_t due = next_due(timeline);
        if (hook)
            go_on = vip_sift(machine, MIN_OF(until, due), sieve, hook, context);
        else
            vip_advance(machine, MIN_OF(until, due));
        frame_starts = machine->video.frame != frame;
        arrive(timeline, frame_starts);
    }
    return go_on;
}

bool timeline_run(vip_timeline *timeline, uint64_t until, vip_hook *hook, void *context) {
    return timeline_sift(timeline, until, NULL, hook, context);
}

size_t timeline_bytes(const vip_timeline *timeline) {
    size_t bytes = timeline->inputs.capacity * sizeof(vip_input) +
                   timeline->snapshots.capacity * sizeof(timeline_snapshot);
    for (size_t i = 0; i < timeline->snapshots.count; i++)
        bytes += snapshot_bytes(timeline->snapshots.items[i].machine);
    return bytes;
}

uint64_t timeline_start(const vip_timeline *timeline) {
    return timeline->snapshots.count ? timeline->snapshots.items[0].clock : timeline->machine.clock;
}

/* The last that was taken by this clock, or else the first. */
static size_t snapshot_at(const vip_timeline *timeline, uint64_t clock) {
    size_t first = 0;
    for (size_t end = timeline->snapshots.count; end - first > 1;) {
        const size_t middle = (first + end) / 2;
        if (timeline->snapshots.items[middle].clock > clock)
            end = middle;
        else
            first = middle;
    }
    return first;
}

uint64_t timeline_landing_before(const vip_timeline *timeline, uint64_t clock) {
    return clock > timeline_start(timeline) && timeline->snapshots.count
               ? timeline->snapshots.items[snapshot_at(timeline, clock - 1)].clock
               : timeline_start(timeline);
}

void timeline_seek(vip_timeline *timeline, uint64_t clock) {
    if (timeline->snapshots.count == 0)
        return;
    clock = CLAMP(clock, timeline_start(timeline), timeline->frontier);
    const size_t index = snapshot_at(timeline, clock);
    if (clock < timeline->machine.clock || index >= timeline->snapshots_passed)
        restore(timeline, index);
    while (timeline->machine.clock < clock)
        timeline_run(timeline, clock, NULL, NULL);
}
