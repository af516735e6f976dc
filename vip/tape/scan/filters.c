#include "vip/tape/scan/filters.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "vip/tape/scan/lanes.h"

enum { TAPS_AT_ONCE = 8 };

static const float LIMIT = 1.6F; /* against the local level: blunts what is left of a click */
static const double LEAST_LEVEL = 1e-7; /* so that silence stays silent */

typedef enum { OF_VALUES, OF_SIZES } summing;

IN_LANES double term(float sample, summing kind) {
    return kind == OF_SIZES ? fabsf(sample) : sample;
}

/* The sum of the `width` samples from each on, times `scale`. Four running sums stride on side by
 * side, where one would have to wait for itself. */
IN_LANES void moving_sums(const float *restrict x, size_t width, size_t count, summing kind,
                          double scale, float *restrict out) {
    enum { STRIDE = 4 };
    double *restrict steps = or_exit(malloc((count + STRIDE) * sizeof *steps));
    memset(steps + count, 0, STRIDE * sizeof *steps);
    for (size_t i = 0; i < in_whole_groups(count); i++)
        steps[i] = term(x[i + width], kind) - term(x[i], kind);
    double sums[STRIDE] = {kind == OF_SIZES ? LEAST_LEVEL : 0};
    for (size_t i = 0; i < width; i++)
        sums[0] += term(x[i], kind);
    for (size_t lane = 1; lane < STRIDE; lane++)
        sums[lane] = sums[lane - 1] + steps[lane - 1];
    for (size_t first = 0; first < count; first += STRIDE)
        for (size_t lane = 0; lane < STRIDE; lane++) {
            const double *step = steps + first + lane;
            out[first + lane] = (float)(sums[lane] * scale);
            sums[lane] += (step[0] + step[1]) + (step[2] + step[3]);
        }
    free(steps);
}

WITH_WIDE_LANES void filter_out_mean(const float *restrict x, size_t radius, size_t count,
                                     float *restrict out) {
    moving_sums(x, 2 * radius + 1, count, OF_VALUES, 1 / (2 * (double)radius + 1), out);
    for (size_t i = 0; i < in_whole_groups(count); i++)
        out[i] = x[i + radius] - out[i];
}

WITH_WIDE_LANES void filter_to_unit_level(const float *restrict x, size_t radius, size_t count,
                                          float *restrict out) {
    const float width = (float)(2 * radius + 1);
    moving_sums(x, 2 * radius + 1, count, OF_SIZES, 1, out);
    for (size_t i = 0; i < in_whole_groups(count); i++) {
        const float scaled = x[i + radius] * width / MAX_OF(out[i], (float)LEAST_LEVEL);
        out[i] = (fabsf(scaled + LIMIT) - fabsf(scaled - LIMIT)) / 2; /* clamped, with no branch */
    }
}

IN_LANES void add_taps(const float *restrict x, const float *restrict taps, size_t count,
                       float *restrict out) {
    for (size_t first = 0; first < count; first += LANES)
        for (size_t lane = 0; lane < LANES; lane++) {
            float sum = out[first + lane];
#pragma GCC unroll 8
            for (size_t tap = 0; tap < TAPS_AT_ONCE; tap++)
                sum += taps[tap] * x[first + lane + tap];
            out[first + lane] = sum;
        }
}

WITH_WIDE_LANES void filter_by_taps(const float *restrict x,
                                    const float taps[restrict EQUALISER_TAPS], size_t count,
                                    float *restrict out) {
    memset(out, 0, count * sizeof *out);
    for (size_t first = 0; first < EQUALISER_TAPS; first += TAPS_AT_ONCE) {
        bool matters = false; /* the equaliser's first guesses have few taps */
        for (size_t tap = first; tap < first + TAPS_AT_ONCE; tap++)
            matters |= taps[tap] != 0;
        if (matters)
            add_taps(x + first, taps + first, count, out);
    }
}
