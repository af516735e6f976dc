#include "vip/tape/scan/slicer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "vip/tape/format.h"
#include "vip/tape/scan/lanes.h"

enum {
    LONGEST_BIT = 256, /* samples */
    SHORTEST_BIT = 4,
    LOOK_AHEAD = 512, /* the last bits of a chain are unsure, and are left to the next chunk */
    SPAN = SLICER_CHUNK + LOOK_AHEAD,
    PADDED = SPAN + 2 * LONGEST_BIT
};

/* How far a bit may be from the expected length, and what straying costs against a perfect fit. */
static const float ZERO_TOLERANCE = 0.3F, ONE_TOLERANCE = 0.22F, STRAY_COST = 3;
static const float LIMIT = 1.6F; /* against the local level: blunts what is left of a click */
static const float TRACKING = 0.25F, TRACKED_FIT = 0.6F;
static const float UNREACHABLE = -1e9F;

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
    return MIN_OF((size_t)slicer->one_length, LONGEST_BIT - 1);
}

WITH_WIDE_LANES static void take_out_mean(const float *restrict raw, size_t radius, size_t count,
                                          float *restrict samples) {
    enum { GROUP = 8 * LANES };
    const double share = 1 / (2 * (double)radius + 1);
    double sum = 0;
    for (size_t i = 0; i <= 2 * radius; i++)
        sum += raw[i];
    size_t first = 0;
    for (; first + GROUP <= count; first += GROUP) {
        double steps[GROUP];
        double sums[GROUP];
        for (size_t i = 0; i < GROUP; i++)
            steps[i] = (double)raw[first + i + 2 * radius + 1] - raw[first + i];
        for (size_t i = 0; i < GROUP; sum += steps[i++])
            sums[i] = sum;
        for (size_t i = 0; i < GROUP; i++)
            samples[first + i] = raw[first + i + radius] - (float)(sums[i] * share);
    }
    for (size_t i = first; i < count; i++) {
        samples[i] = raw[i + radius] - (float)(sum * share);
        sum += (double)raw[i + 2 * radius + 1] - raw[i];
    }
}

void slicer_read(const tape_slicer *slicer, int64_t from, size_t count, float *samples) {
    const size_t radius = radius_of(slicer);
    float *raw = or_exit(malloc((count + 2 * radius + 1) * sizeof *raw));
    route_copy(slicer->route, from - (int64_t)radius, count + 2 * radius + 1, raw);
    take_out_mean(raw, radius, count, samples);
    free(raw);
}

WITH_WIDE_LANES static void filter(const float *restrict taps, const float *restrict samples,
                                   float *restrict filtered) {
    enum { GROUP = 4 * LANES };
    _Static_assert(PADDED % GROUP == 0, "the groups fill the span");
    size_t used[EQUALISER_TAPS];
    size_t count = 0;
    for (size_t tap = 0; tap < EQUALISER_TAPS; tap++)
        if (taps[tap] != 0)
            used[count++] = tap;
    for (size_t first = 0; first < PADDED; first += GROUP) {
        float sums[GROUP] = {0};
        for (size_t n = 0; n < count; n++)
#pragma GCC unroll 32
            for (size_t i = 0; i < GROUP; i++)
                sums[i] += taps[used[n]] * samples[first + used[n] + i];
        memcpy(filtered + first, sums, sizeof sums);
    }
}

static void equalise(const tape_slicer *slicer, float equalised[restrict PADDED]) {
    float samples[PADDED + EQUALISER_TAPS];
    slicer_read(slicer, slicer->position - LONGEST_BIT - EQUALISER_CENTRE, COUNT_OF(samples),
                samples);
    filter(slicer->taps, samples, equalised);
}

void slicer_clean(const tape_slicer *slicer, float *samples) {
    float padded[PADDED];
    equalise(slicer, padded);
    memcpy(samples, padded + LONGEST_BIT, SLICER_CHUNK * sizeof *samples);
}

/* The running sum of the signal at unit level: at each sample, and half a sample later. Only the
 * two running sums have to go a sample at a time. */
WITH_WIDE_LANES static void integrate(ptrdiff_t radius, const float *restrict x,
                                      float sums[restrict 2][SPAN + 1]) {
    double steps[SPAN];
    float samples[SPAN];
    double level = 1e-7; /* so that silence stays silent */
    for (ptrdiff_t i = -radius; i <= radius; i++)
        level += fabsf(x[i]);
    for (ptrdiff_t i = 0; i < SPAN; i++)
        steps[i] = (double)fabsf(x[i + radius + 1]) - fabsf(x[i - radius]);
    for (ptrdiff_t i = 0; i < SPAN; i++) {
        samples[i] = (float)level;
        level += steps[i];
    }
    for (ptrdiff_t i = 0; i < SPAN; i++) {
        const float scaled = x[i] * (float)(2 * radius + 1) / MAX_OF(samples[i], 1e-7F);
        samples[i] =
            (fabsf(scaled + LIMIT) - fabsf(scaled - LIMIT)) / 2; /* clamped, with no branch */
    }
    float sum = sums[0][0] = 0;
    for (ptrdiff_t i = 0; i < SPAN; i++)
        sums[0][i + 1] = sum += samples[i];
    for (ptrdiff_t i = 0; i < SPAN; i++)
        sums[1][i] = sums[0][i] + samples[i] / 2;
}

typedef struct {
    size_t length;
    bool one;
    float cost;
    const float *middles; /* of one that starts at each sample: the running sum at its middle */
} shape;

typedef struct {
    shape shapes[LONGEST_BIT]; /* by rising length */
    size_t shape_count;
    float sums[2][SPAN + 1];
    /* The score of the best chain that ends at each sample, less the running sum there. */
    float best[SPAN + 1];
} trellis;

static void add_shapes(trellis *t, bool one, float expected, float tolerance) {
    const size_t longest = MIN_OF((size_t)lroundf(expected * (1 + tolerance)), LONGEST_BIT - 1);
    size_t length = MAX_OF((size_t)lroundf(expected * (1 - tolerance)), SHORTEST_BIT);
    if (t->shape_count)
        length = MAX_OF(length, t->shapes[t->shape_count - 1].length + 1);
    for (; length <= longest; length++) {
        const float stray = (float)length / expected - 1;
        t->shapes[t->shape_count++] = (shape){length, one, STRAY_COST * stray * stray * expected,
                                              t->sums[length % 2] + length / 2};
    }
}

/* A bit fits by its first half less its second: twice the sum at its middle, less those at its
 * ends. `best` has the start's folded in, and the end's is the same for every shape. */
static float score(const trellis *t, const shape *s, size_t end) {
    return t->best[end - s->length] + 2 * s->middles[end - s->length] - s->cost;
}

/* No bit is shorter than this group of ends, so they do not depend on each other and the compiler
 * works on them side by side. The short bits come last, since they need the group just before. */
IN_LANES void fill_group(trellis *t, size_t first, size_t width) {
    float top[LANES];
    for (size_t i = 0; i < width; i++)
        top[i] = UNREACHABLE;
    for (const shape *s = t->shapes + t->shape_count; s-- > t->shapes;) {
        const float *before = &t->best[first - s->length];
        const float *middle = &s->middles[first - s->length];
        for (size_t i = 0; i < width; i++) {
            const float candidate = before[i] + 2 * middle[i] - s->cost;
            top[i] = MAX_OF(candidate, top[i]);
        }
    }
    for (size_t i = 0; i < width; i++)
        top[i] -= 2 * t->sums[0][first + i];
    memcpy(&t->best[first], top, width * sizeof *top);
}

WITH_WIDE_LANES static void fill_trellis(trellis *t, bool locked) {
    const size_t longest = t->shapes[t->shape_count - 1].length;
    size_t end = 0;
    for (; end < longest || (SPAN + 1 - end) % SHORTEST_BIT != 0; end++) {
        const bool may_start = locked ? end == 0 : end < longest;
        float top = may_start ? t->sums[0][end] : UNREACHABLE;
        for (size_t i = 0; i < t->shape_count && t->shapes[i].length <= end; i++)
            top = MAX_OF(score(t, &t->shapes[i], end), top);
        t->best[end] = top - 2 * t->sums[0][end];
    }
    for (; end + LANES <= SPAN + 1 && t->shapes[0].length >= LANES; end += LANES)
        fill_group(t, end, LANES);
    for (; end <= SPAN; end += SHORTEST_BIT)
        fill_group(t, end, SHORTEST_BIT);
}

/* The last bit of the best chain that ends at `end`; NULL if the chain starts there. */
static const shape *last_shape(const trellis *t, size_t end, bool locked) {
    if (!locked && end < t->shapes[t->shape_count - 1].length)
        return NULL;
    const shape *top = NULL;
    float top_score = -INFINITY;
    for (const shape *s = t->shapes; s < t->shapes + t->shape_count && s->length <= end; s++) {
        const float candidate = score(t, s, end);
        top = candidate > top_score ? s : top;
        top_score = MAX_OF(candidate, top_score);
    }
    return top;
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
    trellis t;
    t.shape_count = 0;
    add_shapes(&t, false, slicer->zero_length, ZERO_TOLERANCE);
    add_shapes(&t, true, slicer->one_length, ONE_TOLERANCE);
    float padded[PADDED];
    equalise(slicer, padded);
    const float *x = padded + LONGEST_BIT;
    integrate((ptrdiff_t)radius_of(slicer), x, t.sums);
    fill_trellis(&t, slicer->locked);

    tape_bit backwards[SPAN / SHORTEST_BIT];
    size_t count = 0;
    const shape *s = NULL;
    for (size_t end = SPAN; (s = last_shape(&t, end, slicer->locked)) != NULL; end -= s->length) {
        const size_t start = end - s->length;
        const float fit = 2 * s->middles[start] - t.sums[0][start] - t.sums[0][end];
        if (end <= SLICER_CHUNK)
            backwards[count++] =
                (tape_bit){(int32_t)(slicer->position + (int64_t)start), (uint16_t)s->length,
                           s->one, fit / (float)s->length, mean_level(x + start, s->length)};
    }
    LIST_RESERVE(*bits, bits->count + count);
    for (size_t i = count; i-- > 0;)
        bits->items[bits->count++] = backwards[i];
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
