#include "vip/tape/scan/slicer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "vip/tape/format.h"
#include "vip/tape/scan/filters.h"
#include "vip/tape/scan/trellis.h"

enum { MARGIN = TRELLIS_LONGEST_BIT, PADDED = TRELLIS_SPAN + 2 * MARGIN };

static const float TRACKING = 0.25F, TRACKED_FIT = 0.6F;

tape_slicer slicer_start(tape_route *route, int64_t position, float period) {
    return (tape_slicer){.route = route,
                         .taps = {[EQUALISER_CENTRE] = 1},
                         .zero_length = period,
                         .one_length = period * TAPE_ONE_CYCLES / TAPE_ZERO_CYCLES,
                         .leader_length = period,
                         .position = position};
}

/* Levels are averaged over one long bit to either side. */
static size_t radius_of(const tape_slicer *slicer) {
    return MIN_OF((size_t)slicer->one_length, MARGIN - 1);
}

void slicer_read(const tape_slicer *slicer, int64_t from, size_t count, float *samples) {
    const size_t radius = radius_of(slicer);
    float *raw = or_exit(malloc((count + 2 * radius + 1) * sizeof *raw));
    route_copy(slicer->route, from - (int64_t)radius, count + 2 * radius + 1, raw);
    filter_out_mean(raw, radius, count, samples);
    free(raw);
}

static void equalise(const tape_slicer *slicer, float equalised[PADDED]) {
    float samples[PADDED + EQUALISER_TAPS];
    slicer_read(slicer, slicer->position - MARGIN - EQUALISER_CENTRE, COUNT_OF(samples), samples);
    filter_by_taps(samples, slicer->taps, PADDED, equalised);
}

void slicer_clean(const tape_slicer *slicer, float *samples) {
    float padded[PADDED];
    equalise(slicer, padded);
    memcpy(samples, padded + MARGIN, SLICER_CHUNK * sizeof *samples);
}

static void follow_speed(tape_slicer *slicer, const tape_bit *bits, size_t count) {
    float total[2] = {0};
    float seen[2] = {0};
    for (size_t i = 0; i < count; i++) {
        total[bits[i].one] += (float)bits[i].length;
        seen[bits[i].one]++;
    }
    if (bits_mean_fit(bits, count) < TRACKED_FIT || seen[0] < 16)
        return;
    const float before = slicer->zero_length;
    const float zero = before + TRACKING * (total[0] / seen[0] - before);
    slicer->zero_length = CLAMP(zero, 0.7F * slicer->leader_length, 1.4F * slicer->leader_length);
    const float one =
        seen[1] < 16 ? slicer->one_length * slicer->zero_length / before
                     : slicer->one_length + TRACKING * (total[1] / seen[1] - slicer->one_length);
    slicer->one_length = CLAMP(one, 1.9F * slicer->zero_length, 3.3F * slicer->zero_length);
}

static float mean_level(const float *x, size_t count) {
    float sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += fabsf(x[i]);
    return sum / (float)count;
}

void slicer_next(tape_slicer *slicer, bit_list *bits) {
    float padded[PADDED];
    equalise(slicer, padded);
    const float *x = padded + MARGIN;
    float levelled[TRELLIS_SPAN];
    filter_to_unit_level(x - radius_of(slicer), radius_of(slicer), TRELLIS_SPAN, levelled);
    tape_bit backwards[TRELLIS_MOST_BITS];
    const size_t count = trellis_find_bits(slicer, levelled, backwards);
    LIST_RESERVE(*bits, bits->count + count);
    for (size_t i = count; i-- > 0;) {
        tape_bit *bit = &backwards[i];
        bit->level = mean_level(x + (bit->start - slicer->position), bit->length);
        bits->items[bits->count++] = *bit;
    }
    follow_speed(slicer, backwards, count);
    slicer->locked = count > 0;
    slicer->position =
        count ? (int64_t)backwards[0].start + backwards[0].length : slicer->position + SLICER_CHUNK;
}

float bits_mean_fit(const tape_bit *bits, size_t count) {
    float sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += bits[i].fit;
    return count ? sum / (float)count : 0;
}
