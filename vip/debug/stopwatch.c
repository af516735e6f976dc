#include "vip/debug/stopwatch.h"

#include <inttypes.h>

#include "vip/debug/mirrors.h"

static const uint64_t MOST_CYCLES = (uint64_t)STOPWATCH_MOST_SECONDS * VIP_CYCLES_PER_SECOND;

const char *const cost_names[COST_KINDS] = {"work", "waiting", "interrupt", "DMA"};

typedef struct {
    cost_classifier classifier;
    cost_split so_far;
} counter;

static void begin_counting(void *context, const vip *machine) {
    ((counter *)context)->classifier.in_handler = vip_in_handler(machine);
}

static bool count(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    counter *c = context;
    c->so_far.cycles[cost_classify(&c->classifier, machine, cycle)]++;
    return true;
}

bool stopwatch_split(vip_timeline *timeline, uint64_t a, uint64_t b, cost_split *split) {
    const uint64_t from = MIN_OF(a, b);
    const uint64_t to = MAX_OF(a, b);
    if (timeline->snapshots.count == 0 || from < timeline_start(timeline) ||
        to > timeline->frontier || to - from > MOST_CYCLES)
        return false;
    /* The cycle before shows whether an IDL has begun to wait. */
    counter c = {0};
    past_replay(timeline, from - (from > timeline_start(timeline)), from, begin_counting, count,
                &c);
    c.so_far = (cost_split){0};
    past_replay(timeline, from, to, NULL, count, &c);
    *split = c.so_far;
    return true;
}

void cost_split_describe(const cost_split *split, char *text, size_t size) {
    text[0] = '\0';
    for (cost_kind kind = 0; kind < COST_KINDS; kind++)
        text_append(text, size, "%s%" PRIu64 " %s", kind ? ", " : "", split->cycles[kind],
                    cost_names[kind]);
}

/* How the routine that is being timed was entered, and so how it will be left. */
typedef enum { NOT_CALLED, BY_CHIP8_CALL, BY_SEP, BY_SCRT, BY_INTERRUPT } entry_kind;

typedef struct {
    counter counter;
    chip8_view view;
    uint16_t address;
    routine_times times;
    entry_kind entry;
    cost_split at_entry, at_arrival;
    bool has_arrived;
    uint16_t stack; /* R2 on entry */
    uint8_t own_p, caller_p;
    /* Outside interrupts: the present P and the two before it, and R2 as each was left. */
    uint8_t p[3];
    uint16_t left_stack[3];
    bool follows_call; /* the last CHIP-8 instruction was a 2NNN */
} routine_timer;

static void add_run(timed_runs *runs, const cost_split *from, const cost_split *to) {
    uint64_t total = 0;
    for (size_t kind = 0; kind <= COST_KINDS; kind++) {
        const uint64_t cycles = kind < COST_KINDS ? to->cycles[kind] - from->cycles[kind] : total;
        total += cycles;
        runs->cycles[kind].least = runs->count ? MIN_OF(runs->cycles[kind].least, cycles) : cycles;
        runs->cycles[kind].most = MAX_OF(runs->cycles[kind].most, cycles);
        runs->cycles[kind].sum += cycles;
    }
    runs->count++;
}

/* Returns whether P has just changed. */
static bool follow_p(routine_timer *t, const cdp1802 *cpu) {
    if (cpu->p == t->p[0])
        return false;
    t->p[2] = t->p[1];
    t->p[1] = t->p[0];
    t->p[0] = cpu->p;
    t->left_stack[2] = t->left_stack[1];
    t->left_stack[1] = cpu->r[2];
    return true;
}

static bool has_left(const routine_timer *t, const cdp1802 *cpu, bool at_chip8, bool has_new_p) {
    const bool is_above = (int16_t)(cpu->r[2] - t->stack) > 0;
    switch (t->entry) {
    case BY_CHIP8_CALL: return at_chip8 && is_above;
    case BY_SEP: return has_new_p && cpu->p == t->caller_p;
    case BY_SCRT: return has_new_p && cpu->p == t->own_p && is_above;
    case BY_INTERRUPT: return !t->counter.classifier.in_handler;
    default: return false;
    }
}

/* An SCRT call goes by way of another register, which pushes the link and comes back to the same P.
 */
static entry_kind entry_of_1802(const routine_timer *t, const cdp1802_cycle *last,
                                const cdp1802 *cpu, bool has_new_p) {
    if (last->state == CDP1802_S3_INTERRUPT)
        return BY_INTERRUPT;
    if (!has_new_p)
        return NOT_CALLED;
    return t->p[2] == cpu->p && (int16_t)(t->left_stack[2] - cpu->r[2]) > 0 ? BY_SCRT : BY_SEP;
}

static void arrive(routine_timer *t, entry_kind entry, const cdp1802 *cpu) {
    if (t->has_arrived)
        add_run(&t->times.rounds, &t->at_arrival, &t->counter.so_far);
    t->has_arrived = true;
    t->at_arrival = t->counter.so_far;
    if (t->entry != NOT_CALLED)
        return;
    t->entry = entry;
    t->at_entry = t->counter.so_far;
    t->stack = cpu->r[2];
    t->own_p = cpu->p;
    t->caller_p = t->p[1];
}

static void begin_timing(void *context, const vip *machine) {
    routine_timer *t = context;
    begin_counting(&t->counter, machine);
    t->p[0] = t->p[1] = t->p[2] = machine->cpu.p;
}

static bool time_cycle(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    routine_timer *t = context;
    const cdp1802 *cpu = &machine->cpu;
    count(&t->counter, machine, cycle);
    if (cpu->next != CDP1802_DO_FETCH)
        return true;
    const bool at_chip8 = chip8_at_fetch(&t->view, cpu);
    const bool has_new_p = !t->counter.classifier.in_handler && follow_p(t, cpu);
    if (has_left(t, cpu, at_chip8, has_new_p)) {
        add_run(&t->times.calls, &t->at_entry, &t->counter.so_far);
        t->entry = NOT_CALLED;
    }
    if (at_chip8 && mirrors_coincide(&machine->memory, cpu->r[CHIP8_R_PC], t->address))
        arrive(t, t->follows_call ? BY_CHIP8_CALL : NOT_CALLED, cpu);
    else if (mirrors_coincide(&machine->memory, vip_code_address(machine, cpu->r[cpu->p]),
                              t->address))
        arrive(t, entry_of_1802(t, cycle, cpu, has_new_p), cpu);
    if (at_chip8)
        t->follows_call = chip8_matches("2NNN", chip8_word(machine, cpu->r[CHIP8_R_PC]));
    return true;
}

routine_times stopwatch_routine(vip_timeline *timeline, uint16_t address) {
    const uint64_t now = timeline->machine.clock;
    const uint64_t from = MAX_OF(now - MIN_OF(now, MOST_CYCLES), timeline_start(timeline));
    routine_timer t = {.view = chip8_recognise(&timeline->machine),
                       .address = address,
                       .times.cycles_searched = now - from};
    past_replay(timeline, from, now, begin_timing, time_cycle, &t);
    return t.times;
}
