#include "vip/bench/overview.h"

#include <math.h>

static size_t bin_of(const tape_overview *overview, double seconds) {
    return (size_t)(1000 * fmax(seconds, 0)) >> overview->doublings;
}

static void note_level(void *context, double seconds, double peak) {
    tape_overview *overview = context;
    float *peaks = overview->peaks;
    for (; bin_of(overview, seconds) >= OVERVIEW_BINS; overview->doublings++)
        for (size_t i = 0; i < OVERVIEW_BINS; i++)
            peaks[i] = i < OVERVIEW_BINS / 2 ? fmaxf(peaks[2 * i], peaks[2 * i + 1]) : 0;
    peaks[bin_of(overview, seconds)] = fmaxf(peaks[bin_of(overview, seconds)], (float)peak);
}

static void pass_bit(void *context, double seconds, double length_seconds) {
    (void)context, (void)seconds, (void)length_seconds;
}

tape_observer overview_observer(tape_overview *overview) {
    return (tape_observer){note_level, pass_bit, overview};
}

float overview_peak(const tape_overview *overview, double from, double to) {
    float peak = 0;
    for (size_t i = bin_of(overview, from);
         to >= 0 && i <= bin_of(overview, to) && i < OVERVIEW_BINS; i++)
        peak = fmaxf(overview->peaks[i], peak);
    return peak;
}
