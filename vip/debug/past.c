#include "vip/debug/past.h"

#include <stdlib.h>

enum { FIRST_STRETCH = 1024 };

typedef struct {
    void (*begin)(void *context, const vip *machine);
    const vip_sieve *sieve;
    vip_hook *hook;
    void *context;
} watcher;

static void replay(vip_timeline *timeline, uint64_t from, uint64_t to, watcher w) {
    timeline_seek(timeline, from);
    if (w.begin)
        w.begin(w.context, &timeline->machine);
    while (timeline->machine.clock < to)
        timeline_sift(timeline, to, w.sieve, w.hook, w.context);
}

static void replay_and_return(vip_timeline *timeline, uint64_t from, uint64_t to, watcher w) {
    const uint64_t now = timeline->machine.clock;
    if (timeline->snapshots.count == 0)
        return;
    replay(timeline, from, MIN_OF(to, timeline->frontier), w);
    timeline_seek(timeline, now);
}

void past_replay(vip_timeline *timeline, uint64_t from, uint64_t to,
                 void (*begin)(void *context, const vip *machine), vip_hook *hook, void *context) {
    replay_and_return(timeline, from, to, (watcher){begin, NULL, hook, context});
}

void past_sift(vip_timeline *timeline, uint64_t from, uint64_t to, const vip_sieve *sieve,
               vip_hook *hook, void *context) {
    replay_and_return(timeline, from, to, (watcher){NULL, sieve, hook, context});
}

typedef struct {
    const past_query *query;
    LIST_OF(past_result) matches;
} search;

static void begin_stretch(void *context, const vip *machine) {
    search *s = context;
    s->matches.count = 0;
    if (s->query->begin)
        s->query->begin(s->query->context, machine);
}

static bool collect(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    search *s = context;
    if (s->query->matches(s->query->context, machine, cycle))
        LIST_ADD(s->matches,
                 (past_result){.found = true, .clock = machine->clock, .cycle = *cycle});
    return true;
}

past_result past_search(vip_timeline *timeline, const debug_host *host, const past_query *query) {
    const uint64_t now = timeline->machine.clock;
    const uint64_t earliest =
        MAX_OF(timeline_start(timeline), query->farthest ? now - MIN_OF(now, query->farthest) : 0);
    search s = {.query = query};
    past_result result = {0};
    uint64_t left = query->count;
    uint64_t end = query->includes_now || now == 0 ? now : now - 1;
    /* Most answers are close by, so the stretches start short. Later ones start at a snapshot, so
     * that nothing runs twice. */
    for (uint64_t length = FIRST_STRETCH; end > earliest && !result.found && !result.interrupted;
         length = MIN_OF(8 * length, TIMELINE_SNAPSHOT_CYCLES)) {
        const uint64_t start = length < TIMELINE_SNAPSHOT_CYCLES
                                   ? end - MIN_OF(end - earliest, length)
                                   : MAX_OF(earliest, timeline_landing_before(timeline, end));
        replay(timeline, start, end, (watcher){begin_stretch, query->sieve, collect, &s});
        if (s.matches.count >= left && s.matches.items)
            result = s.matches.items[s.matches.count - left];
        else if (host && length > FIRST_STRETCH)
            result.interrupted = host->interrupted(host->context);
        left -= s.matches.count;
        end = start;
    }
    free(s.matches.items);
    timeline_seek(timeline, now);
    return result;
}

static bool is_chip8_fetch(void *view, const vip *machine, const cdp1802_cycle *cycle) {
    (void)cycle;
    return chip8_at_fetch(view, &machine->cpu);
}

past_result past_chip8_fetch(vip_timeline *timeline, const debug_host *host, uint64_t count,
                             uint64_t farthest) {
    chip8_view view = chip8_recognise(&timeline->machine);
    vip_sieve *sieve = allocate(1, sizeof *sieve);
    sieve_mark(sieve, view.fetch, SIEVE_RUN);
    const past_result result = past_search(timeline, host,
                                           &(past_query){.matches = is_chip8_fetch,
                                                         .context = &view,
                                                         .sieve = sieve,
                                                         .count = count,
                                                         .farthest = farthest});
    free(sieve);
    return result;
}

static bool is_fetch(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    (void)context;
    (void)machine;
    return cycle->state == CDP1802_S0_FETCH;
}

debug_place past_place(vip_timeline *timeline) {
    const vip *machine = &timeline->machine;
    const cdp1802 *cpu = &machine->cpu;
    debug_place place = {.pc = cpu->r[cpu->p], .view = chip8_recognise(machine)};
    if (cpu->next == CDP1802_DO_INITIALISE) {
        place.pc = 0;
    } else if (cpu->next == CDP1802_DO_EXECUTE) {
        place.pc--;
    } else if (cpu->next == CDP1802_DO_EXECUTE_AGAIN) {
        const past_result fetch = past_search(
            timeline, NULL, &(past_query){.matches = is_fetch, .count = 1, .farthest = 3});
        place.pc = fetch.found ? fetch.cycle.address : (uint16_t)(place.pc - 2);
    }
    place.pc = vip_code_address(machine, place.pc);
    place.in_chip8 = chip8_has_started(&place.view, machine);
    place.chip8_pc = cpu->r[CHIP8_R_PC];
    place.chip8_stack = cpu->r[CHIP8_R_STACK];
    if (!place.in_chip8 || chip8_at_fetch(&place.view, cpu))
        return place;
    const past_result top = past_chip8_fetch(timeline, NULL, 1, PAST_LONGEST_CHIP8_INSTRUCTION);
    if (top.found) {
        const uint64_t now = machine->clock;
        timeline_seek(timeline, top.clock);
        place.chip8_pc = cpu->r[CHIP8_R_PC];
        place.chip8_stack = cpu->r[CHIP8_R_STACK];
        timeline_seek(timeline, now);
    } else { /* a key wait or a call of 1802 code, with R5 past it; the stack holds whole addresses
              */
        place.chip8_pc = (uint16_t)(place.chip8_pc - 2);
        place.chip8_stack = (uint16_t)((place.chip8_stack + (cpu->ie ? 0 : 2)) | 1);
    }
    return place;
}
