#include "vip/tape/guesses.h"

#include <math.h>

#include "vip/tape/format.h"

enum { NEIGHBOURS = 60 /* bits */, VALUES = 256 };

static const float CLEAR_FIT = 0.6F;
static const double MATCH_WEIGHT = 3; /* of a 0's length of perfect signal, as a log likelihood */
static const double TIMING_SPREAD = 0.02; /* of a byte's length */
static const double SMALLEST_SHARE = 0.005;

/* All in samples of the cleaned signal. */
typedef struct {
    const tape_detail *detail;
    double lengths[2]; /* of a 0 and a 1 hereabouts */
    double level;
    double start, end;
    bool has_start, has_end;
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

static bool measure_neighbours(byte_room *room, size_t middle) {
    const bit_list *bits = &room->detail->bits;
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

static double sum_between(const byte_room *room, double from, double to) {
    const tape_trace *trace = &room->detail->cleaned;
    double sum = 0;
    for (int64_t at = MAX_OF(llround(from), 0);
         at < MIN_OF(llround(to), (int64_t)trace->samples.count); at++)
        sum += CLAMP(trace->samples.items[at] / room->level, -1, 1);
    return sum;
}

static double score_of(const byte_room *room, uint32_t value) {
    bool bits[TAPE_BYTE_BITS] = {true};
    double length = 0;
    for (size_t i = 0; i < TAPE_BYTE_BITS; i++) {
        if (i >= 1 && i <= 8) {
            bits[i] = value >> (i - 1) & 1;
            bits[TAPE_BYTE_BITS - 1] ^= bits[i];
        }
        length += room->lengths[bits[i]];
    }
    const double stretch =
        room->has_start && room->has_end ? (room->end - room->start) / length : 1;
    double at = room->has_start ? room->start : room->end - length;
    double match = 0;
    for (size_t i = 0; i < TAPE_BYTE_BITS; i++) {
        const double period = room->lengths[bits[i]] * stretch;
        match += sum_between(room, at, at + period / 2) -
                 sum_between(room, at + period / 2, at + period);
        at += period;
    }
    return MATCH_WEIGHT * match / room->lengths[0] - pow((stretch - 1) / TIMING_SPREAD, 2) / 2;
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
        if (share < SMALLEST_SHARE && guesses.count >= GUESSES_MOST / 2)
            break;
        guesses.best[guesses.count].value = (uint8_t)best;
        guesses.best[guesses.count].share = share;
        scores[best] = -INFINITY;
    }
    return guesses;
}

byte_guesses guess_byte(const tape_detail *detail, const tape_recording *recording,
                        uint32_t address) {
    const tape_byte *byte = &recording->bytes[address];
    const bool is_last = address + 1 == recording->size;
    const double end = is_last ? recording->end_seconds : byte[1].seconds;
    if (detail->bits.count == 0 || byte->state == TAPE_BYTE_MISSING ||
        byte->seconds < detail->from || end > detail->to || end <= byte->seconds)
        return (byte_guesses){0};
    byte_room room = {detail, .start = position_of(detail, byte->seconds),
                      .end = position_of(detail, end),
                      .has_start = is_timed(byte) || (address > 0 && is_timed(&byte[-1])),
                      .has_end = is_timed(byte) || (!is_last && is_timed(&byte[1]))};
    if ((!room.has_start && !room.has_end) ||
        !measure_neighbours(&room, detail_bit_near(detail, byte->seconds)))
        return (byte_guesses){0};
    double scores[VALUES];
    for (uint32_t value = 0; value < VALUES; value++)
        scores[value] = score_of(&room, value);
    return rank(scores);
}
