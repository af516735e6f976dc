#include "vip/tape/scan/placement.h"

#include <math.h>
#include <stdlib.h>

#include "vip/hardware/memory.h"

enum {
    BYTE = TAPE_BYTE_BITS,
    NEIGHBOUR_BITS = 12 * BYTE,
    MAX_STRAY = 8,
    MAX_SKIPPED = 16,
    MAX_LOST = 4096
};

/* Costs are negative log likelihoods. */
static const double HEAD_LOST_COST = 3, OPEN_END_COST = 7, CUT_SHORT_COST = 10, STRAY_COST = 11,
                    IMPOSSIBLE = 1e9;
/* With no leader, a part of a page is missing from the start, unless the end looks cut instead. */
static const double START_MISSING_COST = 8;
/* A transfer can stall, or skip: then the gap's length says nothing about the bytes in it. */
static const double STALL_COST = 7, SKIP_COST = 9;

/* The stretch before a run, in samples, and what the bits around it look like. */
typedef struct {
    double length;
    double zero, one;
    double ones_per_byte;
    bool is_first; /* then it may hold any amount of leader too */
    uint32_t lost; /* the result */
} gap;

static double start_of(const bit_list *bits, size_t index) {
    const tape_bit *last = &bits->items[bits->count - 1];
    return index < bits->count ? bits->items[index].start : (double)last->start + last->length;
}

static gap measure_gap(const bit_list *bits, const byte_run *before, byte_run after) {
    size_t from = before ? before->end : after.first;
    while (!before && from > 0 && !framer_leader_before(bits, from))
        from--;
    double total[2] = {0};
    double count[2] = {0};
    const byte_run near[2] = {
        {before ? from - MIN_OF(from - before->first, NEIGHBOUR_BITS) : from, from},
        {after.first, MIN_OF(after.end, after.first + NEIGHBOUR_BITS)}};
    for (size_t side = 0; side < 2; side++)
        for (size_t i = near[side].first; i < near[side].end; i++) {
            total[bits->items[i].one] += bits->items[i].length;
            count[bits->items[i].one]++;
        }
    return (gap){.length = start_of(bits, after.first) - start_of(bits, from),
                 .zero = total[0] / fmax(count[0], 1),
                 .one = total[1] / fmax(count[1], 1),
                 .ones_per_byte = BYTE * count[1] / (count[0] + count[1]),
                 .is_first = !before};
}

static double bell(double distance, double spread) {
    return exp(-0.5 * distance * distance / (spread * spread)) / spread;
}

/* Each byte has an odd number of ones, so `lost` bytes can only last certain times. That settles
 * a short gap on a steady tape; otherwise the usual share of ones gives a rougher answer. */
static double timing_cost(const gap *g, uint32_t lost) {
    const double n = lost;
    const double step = fmax(g->one - g->zero, 1);
    const double ones = (g->length - n * BYTE * g->zero) / step;
    const double timing = (1 + 0.006 * g->length) / step;
    const double nearest = CLAMP(n + 2 * round((ones - n) / 2), n, 9 * n);
    const double exact = fmax(bell(ones - nearest, timing), bell(ones - nearest, 1) / 50);
    const double rough = bell(ones - CLAMP(ones, n, 9 * n), 1 + 0.08 * g->length / step);
    const double likely = bell(ones - n * g->ones_per_byte, 1.5 + 1.5 * pow(n, 0.7));
    const double timed = timing < 0.7 ? exact + 0.1 * rough : rough;
    return -log(timed * (likely + 0.002 / (n + 1)) + 1e-300);
}

static uint32_t most_lost(const gap *g) {
    const double shortest_byte = fmax((BYTE - 1) * g->zero + g->one, 1);
    return (uint32_t)fmin(1.1 * g->length / shortest_byte + 0.5, MAX_LOST);
}

/* Fills in the cost of each number of lost bytes, and returns how many numbers there are. */
static uint32_t gap_costs(const gap *g, double costs[MAX_LOST + MAX_SKIPPED + 1]) {
    const uint32_t count = most_lost(g) + 1 + (g->is_first ? 0 : MAX_SKIPPED);
    uint32_t best = 0;
    for (uint32_t lost = 0; lost < count; lost++) {
        costs[lost] = !g->is_first ? timing_cost(g, lost) : lost ? HEAD_LOST_COST : 0;
        best = costs[lost] < costs[best] ? lost : best;
    }
    const double least = costs[best];
    for (uint32_t lost = 0; lost < count; lost++)
        costs[lost] = fmin(costs[lost] - least, lost < best ? STALL_COST : SKIP_COST);
    return count;
}

/* The same for what went before a recording that has no leader. */
static uint32_t start_costs(bool late, double costs[VIP_PAGE + 1]) {
    costs[0] = late ? IMPOSSIBLE : 0;
    for (uint32_t lost = 1; lost <= VIP_PAGE; lost++)
        costs[lost] = late ? 0 : START_MISSING_COST;
    return VIP_PAGE + 1;
}

typedef enum { NO_LEADER, LEADER_AFTER_CLOSING, LEADER_WITHOUT_CLOSING } next_sound;

/* What it costs for the last page to hold `extra` bytes. */
static double ending_cost(uint32_t extra, next_sound next, bool closed) {
    const bool leader_follows = next != NO_LEADER;
    /* The closing 1 and nine zeros of the next leader look like one more byte. */
    if (extra == 0 && next == LEADER_WITHOUT_CLOSING)
        return OPEN_END_COST;
    if (extra == 0 || (extra == 1 && leader_follows))
        return 0;
    if (!closed && extra > MAX_STRAY)
        return OPEN_END_COST;
    return extra <= MAX_STRAY ? STRAY_COST : CUT_SHORT_COST;
}

/* The cheapest choice for all gaps together, by dynamic programming over the address in a page. */
static void choose_losses(gap *gaps, const run_list *runs, program_bounds bounds, next_sound next) {
    uint16_t(*chosen)[VIP_PAGE] = allocate(runs->count, sizeof *chosen);
    double costs[2][VIP_PAGE];
    for (size_t at = 0; at < VIP_PAGE; at++)
        costs[0][at] = at == 0 ? 0 : IMPOSSIBLE;
    for (size_t i = 0; i < runs->count; i++) {
        const double *before = costs[i % 2];
        double *after = costs[(i + 1) % 2];
        for (size_t at = 0; at < VIP_PAGE; at++)
            after[at] = 2 * IMPOSSIBLE;
        double each[MAX_LOST + MAX_SKIPPED + 1] = {0};
        const uint32_t count = i == 0 && bounds.start != START_AFTER_LEADER
                                   ? start_costs(bounds.start == START_LATE, each)
                                   : gap_costs(&gaps[i], each);
        for (uint32_t lost = 0; lost < count; lost++) {
            const double cost = each[lost];
            for (size_t from = 0; from < VIP_PAGE; from++) {
                const size_t to = (from + lost + run_bytes(runs->items[i])) % VIP_PAGE;
                if (before[from] + cost < after[to]) {
                    after[to] = before[from] + cost;
                    chosen[i][to] = (uint16_t)lost;
                }
            }
        }
    }
    const double *final = costs[runs->count % 2];
    uint32_t at = 0;
    for (uint32_t extra = 1; extra < VIP_PAGE; extra++)
        if (final[extra] + ending_cost(extra, next, bounds.closed) <
            final[at] + ending_cost(at, next, bounds.closed))
            at = extra;
    for (size_t i = runs->count; i-- > 0;) {
        gaps[i].lost = chosen[i][at];
        at = (uint32_t)(at - gaps[i].lost - run_bytes(runs->items[i])) % VIP_PAGE;
    }
    free(chosen);
}

typedef LIST_OF(tape_byte) placed_bytes;

/* The bytes at a dropout's two edges are read in the framing next to them, as a best guess. */
static void add_lost(placed_bytes *placed, const bit_list *bits, const gap *g,
                     const byte_run *before, byte_run after, double rate) {
    const double start = start_of(bits, after.first) - g->length;
    for (uint32_t i = 0; i < g->lost; i++) {
        tape_byte byte = {.state = TAPE_BYTE_DROPOUT,
                          .seconds = (float)(fmax(start + g->length * i / g->lost, 0) / rate)};
        if (i == 0 && before)
            byte.value = framer_read_byte(bits->items + before->end, rate).value;
        else if (i + 1 == g->lost && after.first >= BYTE)
            byte.value = framer_read_byte(bits->items + after.first - BYTE, rate).value;
        LIST_ADD(*placed, byte);
    }
}

static void add_missing(placed_bytes *placed, size_t count, double seconds) {
    const tape_byte missing = {.state = TAPE_BYTE_MISSING, .seconds = (float)fmax(seconds, 0)};
    for (size_t i = 0; i < count; i++)
        LIST_ADD(*placed, missing);
}

void placement_fill(tape_recording *recording, const bit_list *bits, const run_list *runs,
                    program_bounds bounds, double rate) {
    gap *gaps = allocate(runs->count, sizeof *gaps);
    for (size_t i = 0; i < runs->count; i++)
        gaps[i] = measure_gap(bits, i ? &runs->items[i - 1] : NULL, runs->items[i]);
    const size_t end = runs->items[runs->count - 1].end;
    /* Only a leader shows that bytes too many are at the end, and not the rest of a page. */
    recording->leaderless = bounds.start != START_AFTER_LEADER;
    const bool leader_follows =
        !recording->leaderless && framer_leader_before(bits, end + 2 * (size_t)BYTE);
    const bool is_open = leader_follows && runs->count > 1 && !bits->items[end].one;
    choose_losses(gaps, runs, bounds,
                  is_open          ? LEADER_WITHOUT_CLOSING
                  : leader_follows ? LEADER_AFTER_CLOSING
                                   : NO_LEADER);

    placed_bytes placed = {0};
    for (size_t i = 0; i < runs->count; i++) {
        const byte_run run = runs->items[i];
        if (i == 0 && recording->leaderless)
            add_missing(&placed, gaps[0].lost, start_of(bits, run.first) / rate);
        else
            add_lost(&placed, bits, &gaps[i], i ? &runs->items[i - 1] : NULL, run, rate);
        for (size_t bit = run.first; bit < run.end; bit += BYTE) {
            tape_byte byte = framer_read_byte(bits->items + bit, rate);
            byte.resumes = bit == run.first && (i > 0 || gaps[i].lost > 0);
            /* Even if no byte seems lost, something happened here. */
            if (byte.resumes && gaps[i].lost == 0)
                byte.state = TAPE_BYTE_DROPOUT;
            LIST_ADD(placed, byte);
        }
    }
    free(gaps);

    const uint32_t extra = placed.count % VIP_PAGE;
    /* Several bytes with no closing 1 are the start of a page that was cut off. */
    if (extra <= (bounds.closed ? MAX_STRAY : 1) && placed.count >= VIP_PAGE &&
        !recording->leaderless) {
        recording->stray_bytes = extra - (extra > 0 && leader_follows);
        placed.count -= extra;
    }
    add_missing(&placed, -placed.count % VIP_PAGE, start_of(bits, end) / rate);
    recording->bytes = placed.items;
    recording->size = (uint32_t)placed.count;
}
