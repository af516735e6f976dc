#include "vip/tape/scan/trellis.h"

#include <math.h>

#include "vip/tape/scan/lanes.h"

enum { SPAN = TRELLIS_SPAN, BLOCK = 3 * LANES };

/* How far a bit may be from the expected length, and what straying costs against a perfect fit. */
static const float ZERO_TOLERANCE = 0.3F, ONE_TOLERANCE = 0.22F, STRAY_COST = 3;
static const float UNREACHABLE = -1e9F;

typedef struct {
    size_t length;
    bool one;
    float cost;
    const float *middles; /* of one that starts at each sample: the doubled sum at its middle */
} shape;

/* A bit fits by its first half less its second: twice the signal's running sum at its middle, less
 * the sums at its ends. The one at its end is the same for every shape, so it is taken off later.
 */
typedef struct {
    shape shapes[TRELLIS_LONGEST_BIT]; /* by rising length */
    size_t shape_count;
    float doubled_sums[2][SPAN + 1]; /* at each sample, and half a sample later */
    /* The score of the best chain that ends at each sample: plus the sum there, and less it. */
    float arriving[SPAN + 1], leaving[SPAN + 1];
} trellis;

static void add_shapes(trellis *t, bool one, float expected, float tolerance) {
    const size_t longest =
        MIN_OF((size_t)lroundf(expected * (1 + tolerance)), TRELLIS_LONGEST_BIT - 1);
    size_t length = MAX_OF((size_t)lroundf(expected * (1 - tolerance)), TRELLIS_SHORTEST_BIT);
    if (t->shape_count)
        length = MAX_OF(length, t->shapes[t->shape_count - 1].length + 1);
    for (; length <= longest; length++) {
        const float stray = (float)length / expected - 1;
        t->shapes[t->shape_count++] = (shape){length, one, STRAY_COST * stray * stray * expected,
                                              t->doubled_sums[length % 2] + length / 2};
    }
}

WITH_WIDE_LANES static void integrate(const float *restrict signal,
                                      float doubled[restrict 2][SPAN + 1]) {
    float sum = doubled[0][0] = 0;
    for (size_t i = 0; i < SPAN; i++)
        doubled[0][i + 1] = sum += 2 * signal[i];
    for (size_t i = 0; i < SPAN; i++)
        doubled[1][i] = doubled[0][i] + signal[i];
}

IN_LANES float score(const trellis *t, const shape *s, size_t start) {
    return t->leaving[start] + s->middles[start] - s->cost;
}

/* Lets one shape compete for `width` ends, from `first` on. */
IN_LANES void compete(const trellis *t, const shape *s, size_t first, size_t width,
                      float *restrict top) {
    for (size_t i = 0; i < width; i++) {
        const float candidate = score(t, s, first - s->length + i);
        top[i] = MAX_OF(candidate, top[i]);
    }
}

/* Shapes as long as a block reach back before it, so all its ends can be tried side by side. */
IN_LANES void try_long_shapes(trellis *t, const shape *shortest, size_t first) {
    float left[LANES]; /* three arrays stay in registers, where one would not */
    float middle[LANES];
    float right[LANES];
    for (size_t i = 0; i < LANES; i++)
        left[i] = middle[i] = right[i] = UNREACHABLE;
    for (const shape *s = t->shapes + t->shape_count; s-- > shortest;) {
        compete(t, s, first, LANES, left);
        compete(t, s, first + LANES, LANES, middle);
        compete(t, s, first + BLOCK - LANES, LANES, right);
    }
    for (size_t i = 0; i < LANES; i++) {
        t->arriving[first + i] = left[i];
        t->arriving[first + LANES + i] = middle[i];
        t->arriving[first + BLOCK - LANES + i] = right[i];
    }
}

/* The others take `width` ends at a time, which is no more than the shortest of them. */
IN_LANES void try_short_shapes(trellis *t, const shape *too_long, size_t first, size_t width) {
    for (size_t end = first; end < first + BLOCK; end += width) {
        float top[LANES];
        for (size_t i = 0; i < width; i++)
            top[i] = UNREACHABLE;
        for (const shape *s = too_long; s-- > t->shapes;)
            compete(t, s, end, width, top);
        for (size_t i = 0; i < width; i++) {
            const float best = MAX_OF(t->arriving[end + i], top[i]);
            t->arriving[end + i] = best;
            t->leaving[end + i] = best - t->doubled_sums[0][end + i];
        }
    }
}

WITH_WIDE_LANES static void fill_trellis(trellis *t, bool locked) {
    const shape *last = t->shapes + t->shape_count - 1;
    size_t end = 0;
    for (; end < last->length || (SPAN + 1 - end) % BLOCK != 0; end++) {
        const bool may_start = locked ? end == 0 : end < last->length;
        float top = may_start ? t->doubled_sums[0][end] / 2 : UNREACHABLE;
        for (const shape *s = t->shapes; s <= last && s->length <= end; s++)
            compete(t, s, end, 1, &top);
        t->arriving[end] = top;
        t->leaving[end] = top - t->doubled_sums[0][end];
    }
    const shape *first_long = t->shapes;
    while (first_long <= last && first_long->length < BLOCK)
        first_long++;
    for (; end <= SPAN; end += BLOCK) {
        try_long_shapes(t, first_long, end);
        if (t->shapes[0].length >= LANES)
            try_short_shapes(t, first_long, end, LANES);
        else
            try_short_shapes(t, first_long, end, TRELLIS_SHORTEST_BIT);
    }
}

/* The last bit of the best chain that ends at `end`; NULL if the chain starts there. */
static const shape *last_shape(const trellis *t, size_t end, bool locked) {
    const shape *last = t->shapes + t->shape_count - 1;
    if (end < (locked ? t->shapes : last)->length)
        return NULL;
    const shape *s = t->shapes;
    while (s < last && s[1].length <= end && score(t, s, end - s->length) < t->arriving[end])
        s++;
    return s;
}

size_t trellis_find_bits(const tape_slicer *slicer, const float signal[TRELLIS_SPAN],
                         tape_bit backwards[TRELLIS_MOST_BITS]) {
    trellis t;
    t.shape_count = 0;
    add_shapes(&t, false, slicer->zero_length, ZERO_TOLERANCE);
    add_shapes(&t, true, slicer->one_length, ONE_TOLERANCE);
    integrate(signal, t.doubled_sums);
    fill_trellis(&t, slicer->locked);
    size_t count = 0;
    const shape *s = NULL;
    for (size_t end = SPAN; (s = last_shape(&t, end, slicer->locked)) != NULL; end -= s->length) {
        const size_t start = end - s->length;
        const float fit =
            s->middles[start] - t.doubled_sums[0][start] / 2 - t.doubled_sums[0][end] / 2;
        if (end <= SLICER_CHUNK)
            backwards[count++] = (tape_bit){.start = (int32_t)(slicer->position + (int64_t)start),
                                            .length = (uint16_t)s->length,
                                            .one = s->one,
                                            .fit = fit / (float)s->length};
    }
    return count;
}
