#include "vip/tape/guesses.h"

#include <math.h>
#include <stdlib.h>

#include "vip/tape/format.h"

enum { NEIGHBOURS = 60 /* bits */, VALUES = 256, LONGEST_RUN = 6, MOST_ONES = 9 * LONGEST_RUN };

static const float CLEAR_FIT = 0.6F;
static const double MATCH_WEIGHT = 3; /* of a 0's length of perfect signal, as a log likelihood */
static const double TIMING_SPREAD = 0.015; /* of a run's length */
static const double MOST_STRAIN = 5, SMALLEST_SHARE = 0.005;

/* The bytes round the doubtful one, between two whose times are known. Times are in samples of the
 * cleaned signal. */
typedef struct {
    const tape_byte *bytes;
    size_t count, wanted;
    double lengths[2]; /* of a 0 and a 1 hereabouts */
    double level;
    double start, end;
    bool has_start, has_end;
    double origin;
    LIST_OF(double) sums; /* the running sum of the signal, from `origin` on */
} byte_room;

/* The time of any other byte is only inferred. */
static bool is_timed(const tape_byte *byte) {
    return byte->state == TAPE_BYTE_GOOD || byte->state == TAPE_BYTE_PARITY ||
           byte->state == TAPE_BYTE_DISPUTED;
}

static double position_of(const tape_detail *detail, double seconds) {
    const double position = (seconds - detail->cleaned.start) * detail->cleaned.rate;
    const double start = detail->bits.items[detail_bit_near(detail, seconds)].start;
    /* Hours into a tape, a byte's time is rounded to a millisecond. */
    return fabs(start - position) < 2 + seconds * 1e-7 * detail->cleaned.rate ? start : position;
}

static bool measure_neighbours(byte_room *room, const bit_list *bits, size_t middle) {
    double counts[2] = {0};
    for (size_t i = middle - MIN_OF(middle, NEIGHBOURS);
         i < MIN_OF(middle + NEIGHBOURS, bits->count); i++) {
        const tape_bit *bit = &bits->items[i];
        if (bit->fit < CLEAR_FIT)
            continue;
        counts[bit->one]++;
        room->lengths[bit->one] += bit->length;
        room->level += bit->level;
    }
    if (counts[0] == 0 || counts[1] == 0)
        return false;
    room->lengths[0] /= counts[0];
    room->lengths[1] /= counts[1];
    room->level /= counts[0] + counts[1];
    return room->level > 0;
}

static void sum_signal(byte_room *room, const tape_trace *trace) {
    const double margin = TAPE_BYTE_BITS * room->lengths[1];
    room->origin = floor(room->start - margin);
    double sum = 0;
    for (int64_t at = (int64_t)room->origin; at <= (int64_t)(room->end + margin); at++) {
        LIST_ADD(room->sums, sum);
        if (at >= 0 && at < (int64_t)trace->samples.count)
            sum += CLAMP(trace->samples.items[at] / room->level, -1, 1);
    }
}

static double sum_until(const byte_room *room, double position) {
    return room->sums
        .items[(size_t)CLAMP(position - room->origin + 0.5, 0, (double)room->sums.count - 1)];
}

/* As they are played: the start bit, the value from its lowest bit, and the parity. */
static uint32_t frame_of(uint32_t value) {
    return 1 | value << 1 | (uint32_t)(__builtin_popcount(value) & 1) << 9;
}

static size_t ones_in(uint32_t value) {
    return (size_t)__builtin_popcount(frame_of(value));
}

/* With so many ones in all, the run has to be played at this pace from here. */
typedef struct {
    double start, stretch;
} run_pace;

/* The log likelihood of a value for one byte of the run, after so many ones. */
static double match(const byte_room *room, run_pace pace, size_t index, size_t ones,
                    uint32_t value) {
    const tape_byte *byte = &room->bytes[index];
    if (index != room->wanted && !tape_byte_is_damaged(byte) && byte->value != value)
        return -INFINITY;
    double at = pace.start + pace.stretch * ((double)(TAPE_BYTE_BITS * index) * room->lengths[0] +
                                             (double)ones * (room->lengths[1] - room->lengths[0]));
    double sum = 0;
    for (size_t i = 0; i < TAPE_BYTE_BITS; i++) {
        const double period = room->lengths[frame_of(value) >> i & 1] * pace.stretch;
        sum += 2 * sum_until(room, at + period / 2) - sum_until(room, at) -
               sum_until(room, at + period);
        at += period;
    }
    return MATCH_WEIGHT * sum / room->lengths[0];
}

/* Raises each value's score to that of the best reading of the whole run that has it. Where a byte
 * starts depends only on the ones before it, so they are the state of a dynamic programme. */
static void score_at_pace(const byte_room *room, run_pace pace, size_t total, double prior,
                          double scores[VALUES]) {
    double best[LONGEST_RUN + 1]
               [MOST_ONES + 1]; /* from the start up to `wanted`; from there on, to the end */
    for (size_t index = 0; index <= room->count; index++)
        for (size_t ones = 0; ones <= total; ones++)
            best[index][ones] = (index == 0 && ones == 0) || (index == room->count && ones == total)
                                    ? 0
                                    : -INFINITY;
    for (size_t step = 0; step < room->count; step++) {
        const size_t index = step < room->wanted ? step : room->count - 1 - (step - room->wanted);
        for (size_t ones = index; ones <= MIN_OF(9 * index, total); ones += 2)
            for (uint32_t value = 0; value < VALUES; value++) {
                if (ones + ones_in(value) > total)
                    continue;
                double *before = &best[index][ones];
                double *after = &best[index + 1][ones + ones_in(value)];
                const double score = match(room, pace, index, ones, value);
                if (index < room->wanted)
                    *after = fmax(*before + score, *after);
                else if (index > room->wanted)
                    *before = fmax(score + *after, *before);
                else
                    scores[value] = fmax(prior + *before + score + *after, scores[value]);
            }
    }
}

/* False if no values fit into the time that there is. */
static bool score_values(const byte_room *room, double scores[VALUES]) {
    bool any = false;
    for (size_t value = 0; value < VALUES; value++)
        scores[value] = -INFINITY;
    for (size_t ones = room->count; ones <= 9 * room->count;
         ones += 2) { /* each byte has an odd number */
        const double length = (double)(TAPE_BYTE_BITS * room->count) * room->lengths[0] +
                              (double)ones * (room->lengths[1] - room->lengths[0]);
        const run_pace pace = {room->has_start ? room->start : room->end - length,
                               room->has_start && room->has_end ? (room->end - room->start) / length
                                                                : 1};
        const double strain = (pace.stretch - 1) / TIMING_SPREAD;
        if (fabs(strain) < MOST_STRAIN)
            score_at_pace(room, pace, ones, -strain * strain / 2, scores);
    }
    for (size_t value = 0; value < VALUES; value++)
        any |= isfinite(scores[value]);
    return any;
}

static byte_guesses rank(double scores[VALUES]) {
    byte_guesses guesses = {0};
    double top = -INFINITY;
    double total = 0;
    for (size_t value = 0; value < VALUES; value++)
        top = fmax(scores[value], top);
    for (size_t value = 0; value < VALUES; value++)
        total += exp(scores[value] - top);
    for (; guesses.count < GUESSES_MOST; guesses.count++) {
        size_t best = 0;
        for (size_t value = 1; value < VALUES; value++)
            best = scores[value] > scores[best] ? value : best;
        const double share = exp(scores[best] - top) / total;
        if (share == 0 || (share < SMALLEST_SHARE && guesses.count >= GUESSES_MOST / 2))
            break;
        guesses.best[guesses.count].value = (uint8_t)best;
        guesses.best[guesses.count].share = share;
        scores[best] = -INFINITY;
    }
    return guesses;
}

/* Of a run that is too long, only the byte itself is weighed. */
static byte_room room_for(const tape_detail *detail, const tape_recording *recording,
                          uint32_t address) {
    const tape_byte *bytes = recording->bytes;
    const bool timed = is_timed(&bytes[address]);
    uint32_t first = address;
    uint32_t end = address + 1;
    while (!timed && first > 0 && !is_timed(&bytes[first - 1]))
        first--;
    while (!timed && end < recording->size && !is_timed(&bytes[end]))
        end++;
    if (end - first > LONGEST_RUN || first == 0 || end == recording->size) {
        first = address;
        end = address + 1;
    }
    return (byte_room){bytes + first,
                       end - first,
                       address - first,
                       .start = position_of(detail, bytes[first].seconds),
                       .end = position_of(detail, end < recording->size ? bytes[end].seconds
                                                                        : recording->end_seconds),
                       .has_start = timed || (first > 0 && is_timed(&bytes[first - 1])),
                       .has_end = timed || (end < recording->size && is_timed(&bytes[end]))};
}

byte_guesses guess_byte(const tape_detail *detail, const tape_recording *recording,
                        uint32_t address) {
    const tape_byte *byte = &recording->bytes[address];
    if (detail->bits.count == 0 || byte->state == TAPE_BYTE_MISSING ||
        byte->seconds < detail->from || byte->seconds > detail->to)
        return (byte_guesses){0};
    byte_room room = room_for(detail, recording, address);
    if ((!room.has_start && !room.has_end) || room.end <= room.start ||
        room.end - room.start > detail->cleaned.rate ||
        !measure_neighbours(&room, &detail->bits, detail_bit_near(detail, byte->seconds)))
        return (byte_guesses){0};
    double scores[VALUES];
    sum_signal(&room, &detail->cleaned);
    const bool has_any = score_values(&room, scores);
    free(room.sums.items);
    return has_any ? rank(scores) : (byte_guesses){0};
}
