#include "vip/tape/scan/rhythm.h"

#include <math.h>

#include "vip/tape/format.h"

enum { SPAN = 1024, MOST_RADIUS = 48, LONGEST = 160, FEWEST_OF_EACH = 3 };

static const double HUM_SECONDS = 0.001; /* the radius of the mean that is taken out */
static const float HYSTERESIS = 0.25F;   /* against the mean level */
/* The shortest byte lasts 11.6 short periods. */
static const float BYTE_PERIODS = 10.5F, HELD_DIFFERENCE = 0.18F;
static const float LEAST_SHARE = 0.7F, LEAST_LONG_SHARE = 0.12F;

/* How many periods there are of each length. */
typedef struct {
    uint16_t counts[LONGEST];
} histogram;

typedef struct {
    float count, samples;
} tally;

/* Takes out hum and the worst hiss. Returns the mean level. */
static float band_pass(tape_intake *intake, uint32_t channel, int64_t position, float *filtered) {
    const size_t radius = MIN_OF((size_t)(HUM_SECONDS * intake->rate), MOST_RADIUS);
    float x[SPAN + 2 * MOST_RADIUS + 1];
    intake_copy(intake, channel, position, COUNT_OF(x), x);
    const float share = 1 / (2 * (float)radius + 1);
    float sum = 0;
    for (size_t i = 0; i <= 2 * radius; i++)
        sum += x[i];
    float level = 0;
    for (size_t i = 0; i < SPAN; i++) {
        const float *middle = x + i + radius;
        filtered[i] = (middle[-1] + 2 * middle[0] + middle[1]) / 4 - sum * share;
        level += fabsf(filtered[i]);
        sum += x[i + 2 * radius + 1] - x[i];
    }
    return level / SPAN;
}

/* From fall to fall, and from rise to rise: the polarity decides which are the bits. */
static void count_periods(const float *x, float threshold, histogram periods[2]) {
    size_t last[2] = {0};
    bool high = false;
    for (size_t i = 0; i < SPAN; i++)
        if (high ? x[i] < -threshold : x[i] > threshold) {
            high = !high;
            if (i - last[high] < LONGEST)
                periods[high].counts[i - last[high]]++;
            last[high] = i;
        }
}

static tally periods_between(const histogram *h, float shortest, float longest) {
    tally t = {0};
    for (size_t i = (size_t)(shortest + 0.5F); i <= (size_t)(longest + 0.5F) && i < LONGEST; i++) {
        t.count += (float)h->counts[i];
        t.samples += (float)(h->counts[i] * i);
    }
    return t;
}

/* A held chord repeats itself within a few periods, which bytes do not. */
static bool is_held(const float *x, float period) {
    enum { COMPARED = 256, LANES = 4 };
    for (size_t lag = (size_t)(2 * period);
         lag < (size_t)(BYTE_PERIODS * period) && lag < SPAN - COMPARED; lag++) {
        float difference[LANES] = {0};
        float level[LANES] = {0};
        for (size_t i = 0; i < COMPARED; i += LANES)
            for (size_t lane = 0; lane < LANES; lane++) {
                difference[lane] += fabsf(x[i + lane] - x[i + lane + lag]);
                level[lane] += fabsf(x[i + lane]);
            }
        if (difference[0] + difference[1] + difference[2] + difference[3] <
            HELD_DIFFERENCE * (level[0] + level[1] + level[2] + level[3]))
            return true;
    }
    return false;
}

float rhythm_period(tape_intake *intake, uint32_t channel, int64_t position) {
    float x[SPAN];
    histogram periods[2] = {0};
    count_periods(x, HYSTERESIS * band_pass(intake, channel, position, x), periods);
    float period = 0;
    float most = LEAST_SHARE * SPAN;
    for (size_t side = 0; side < 2; side++)
        for (size_t length = (size_t)(intake->rate / SCAN_HIGHEST_HZ);
             length <= (size_t)(intake->rate / SCAN_LOWEST_HZ); length++) {
            const float zero = (float)length;
            const tally zeros = periods_between(&periods[side], 0.75F * zero, 1.25F * zero);
            const tally ones = periods_between(&periods[side], 2.2F * zero, 3 * zero);
            const float samples = zeros.samples + ones.samples;
            if (samples > most && MIN_OF(zeros.count, ones.count) >= FEWEST_OF_EACH &&
                ones.samples >= LEAST_LONG_SHARE * SPAN) {
                most = samples;
                period = samples / (zeros.count + ones.count * TAPE_ONE_CYCLES / TAPE_ZERO_CYCLES);
            }
        }
    return is_held(x, period) ? 0 : period;
}
