#include "vip/tape/reel.h"

#include <math.h>
#include <stdlib.h>

#include "vip/hardware/clock.h"
#include "vip/hardware/memory.h"
#include "vip/tape/format.h"

enum {
    ONE_THRESHOLD = (TAPE_ZERO_HIGH + TAPE_ONE_HIGH) / 2, /* cycles */
    LONGEST_BIT = 2 * TAPE_ONE_CYCLES,
    GAP = VIP_CYCLES_PER_SECOND,
    RUN_OUT = GAP / 4, /* a deck that stops by itself does so within this */
    LEAST_LEADER_BITS = 1000,
    PAGE_BITS = VIP_PAGE * TAPE_BYTE_BITS
};

static double seconds_of(uint32_t cycles) {
    return (double)cycles / VIP_CYCLES_PER_SECOND;
}

/* A bit starts at each even edge. */
static uint32_t edge_at(const tape_signal *signal, size_t index) {
    return index < signal->edges.count ? signal->edges.items[index] : signal->length;
}

static bool is_one(const tape_signal *signal, size_t edge) {
    return edge_at(signal, edge + 1) - edge_at(signal, edge) > ONE_THRESHOLD;
}

static bool is_followed(const tape_signal *signal, size_t edge) {
    return edge + 2 < signal->edges.count &&
           edge_at(signal, edge + 2) - edge_at(signal, edge) <= LONGEST_BIT;
}

/* The data ends at its last 1 before a pause, or before more zeros than a byte can hold. Returns
 * the edge after that. */
static size_t add_program(tape_reel *reel, size_t leader, size_t first) {
    const tape_signal *signal = &reel->signal;
    size_t last_one = first;
    for (size_t edge = first;
         is_followed(signal, edge) && (edge - last_one) / 2 <= TAPE_BYTE_BITS;) {
        edge += 2;
        last_one = is_one(signal, edge) ? edge : last_one;
    }
    const size_t pages = ((last_one - first) / 2 + PAGE_BITS / 2) / PAGE_BITS;
    if (pages > 0)
        LIST_ADD(reel->programs,
                 (reel_program){edge_at(signal, leader), edge_at(signal, first),
                                edge_at(signal, last_one + 1), (uint32_t)first, (uint32_t)pages});
    return last_one + 2;
}

static void find_programs(tape_reel *reel) {
    const tape_signal *signal = &reel->signal;
    for (size_t edge = 0, leader = 0; edge < signal->edges.count;) {
        if (!is_one(signal, edge) && is_followed(signal, edge))
            edge += 2;
        else if (is_one(signal, edge) && (edge - leader) / 2 >= LEAST_LEADER_BITS)
            leader = edge = add_program(reel, leader, edge);
        else
            leader = edge += 2;
    }
}

tape_reel reel_of_signal(tape_signal *signal) {
    tape_reel reel = {.signal = *signal};
    *signal = (tape_signal){0};
    find_programs(&reel);
    return reel;
}

/* The counter starts at zero, and never runs backwards. */
static void add_mark(tape_reel *reel, uint32_t position, double seconds) {
    if (reel->marks.count == 0)
        LIST_ADD(reel->marks, (reel_mark){0});
    const reel_mark last = reel->marks.items[reel->marks.count - 1];
    LIST_ADD(reel->marks, (reel_mark){MAX_OF(position, 1), fmax(seconds, last.seconds)});
}

/* The short leader stands for the end of the real one. A program whose time is taken, since it is
 * from another channel or capture, follows the one before. */
static double add_cleaned(tape_reel *reel, const tape_recording *recording, double taken_until) {
    enum { LEADER = TAPE_SHORT_LEADER * TAPE_ZERO_CYCLES };
    uint8_t values[TAPE_MAX_PAGES * VIP_PAGE];
    tape_signal *signal = &reel->signal;
    const double start = fmax(recording->start_seconds, taken_until);
    const double end = start + recording->end_seconds - recording->start_seconds;
    add_mark(reel, signal->length, start - seconds_of(LEADER));
    add_mark(reel, signal->length + LEADER, start);
    tape_recording_values(recording, values);
    tape_encode(signal, values, recording->size, TAPE_SHORT_LEADER);
    add_mark(reel, signal->length, end);
    add_mark(reel, signal->length + RUN_OUT, end + seconds_of(RUN_OUT));
    signal_add(signal, false, GAP);
    return end;
}

bool reel_read(tape_reel *reel, const tape_source *source, const tape_contents *contents, bool raw,
               vip_error *error) {
    const size_t count = contents->recordings.count;
    *reel = (tape_reel){0};
    if (!raw && count > 0) {
        double end = 0;
        for (size_t i = 0; i < count; i++)
            end = add_cleaned(reel, &contents->recordings.items[i], end);
        add_mark(reel, reel->signal.length, contents->seconds);
    } else {
        if (!tape_source_hear(source, count ? contents->recordings.items[0].channel : 0, 0,
                              INFINITY, &reel->signal, error))
            return false;
        reel_place(reel, 0, contents->seconds); /* the signal ends with its last edge */
    }
    find_programs(reel);
    return true;
}

void reel_place(tape_reel *reel, double seconds, double file_seconds) {
    const uint32_t length = MAX_OF(reel->signal.length, 1);
    reel->marks.count = 0;
    add_mark(reel, 0, seconds);
    add_mark(reel, length - 1, seconds + seconds_of(length));
    add_mark(reel, length, file_seconds);
}

void reel_free(tape_reel *reel) {
    signal_free(&reel->signal);
    free(reel->programs.items);
    free(reel->marks.items);
    *reel = (tape_reel){0};
}

double reel_seconds(const tape_reel *reel, uint32_t position) {
    const reel_mark *marks = reel->marks.items;
    for (size_t i = 1; i < reel->marks.count; i++)
        if (position < marks[i].position)
            return marks[i - 1].seconds + (marks[i].seconds - marks[i - 1].seconds) *
                                              (position - marks[i - 1].position) /
                                              (marks[i].position - marks[i - 1].position);
    return reel->marks.count ? marks[reel->marks.count - 1].seconds : seconds_of(position);
}

uint32_t reel_position(const tape_reel *reel, double seconds) {
    uint32_t low = 0;
    uint32_t high = reel->signal.length;
    while (low < high) {
        const uint32_t middle = high - (high - low) / 2;
        if (reel_seconds(reel, middle) <= seconds)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

const reel_program *reel_program_at(const tape_reel *reel, uint32_t position) {
    for (size_t i = 0; i < reel->programs.count; i++)
        if (position < reel->programs.items[i].end)
            return &reel->programs.items[i];
    return NULL;
}

uint32_t reel_next_leader(const tape_reel *reel, uint32_t position) {
    for (size_t i = 0; i < reel->programs.count; i++)
        if (reel->programs.items[i].leader > position)
            return reel->programs.items[i].leader;
    return reel->signal.length;
}

uint32_t reel_previous_leader(const tape_reel *reel, uint32_t position) {
    for (size_t i = reel->programs.count; i-- > 0;)
        if (reel->programs.items[i].leader < position)
            return reel->programs.items[i].leader;
    return 0;
}

uint32_t reel_end_of_pages(const tape_reel *reel, const reel_program *program, uint32_t pages) {
    const size_t edge = program->first_edge + (size_t)pages * PAGE_BITS * 2;
    return MIN_OF(edge_at(&reel->signal, edge), program->end);
}
