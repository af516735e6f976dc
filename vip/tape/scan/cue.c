#include "vip/tape/scan/cue.h"

#include <math.h>

#include "vip/tape/scan/rhythm.h"

enum { SIZE = 256, HOP = 1024, STEADY_LOOKS = 5, PEAK_RADIUS = 2, HOPS_PER_RHYTHM = 4 };
enum { HOPS_AT_A_TIME = 64 };

/* Hum lies below the band, and most hiss above it. */
static const double BAND_LOW_HZ = 500, BAND_HIGH_HZ = 6000;
static const float MIN_PURITY = 0.5F, MAX_DRIFT = 0.1F;

typedef struct {
    float cosine[SIZE], sine[SIZE];
} circle;

typedef struct {
    float bin;    /* the peak's centre of mass */
    float purity; /* its share of the band's power */
    float power;
} peak;

/* A radix-2 FFT of the Hann-windowed samples. */
static void power_spectrum(const circle *unit, const float *samples, float power[SIZE / 2]) {
    float re[SIZE];
    float im[SIZE] = {0};
    for (size_t i = 0, reversed = 0; i < SIZE; i++) {
        re[reversed] = samples[i] * (1 - unit->cosine[i]);
        size_t bit = SIZE / 2;
        for (; reversed & bit; bit /= 2)
            reversed ^= bit;
        reversed |= bit;
    }
    for (size_t half = 1, stride = SIZE / 2; half < SIZE; half *= 2, stride /= 2)
        for (size_t k = 0; k < half; k++) {
            const float c = unit->cosine[k * stride];
            const float s = unit->sine[k * stride];
            for (size_t a = k, b = k + half; b < SIZE; a += 2 * half, b += 2 * half) {
                const float x = re[b] * c + im[b] * s;
                const float y = im[b] * c - re[b] * s;
                re[b] = re[a] - x;
                im[b] = im[a] - y;
                re[a] += x;
                im[a] += y;
            }
        }
    for (size_t i = 0; i < SIZE / 2; i++)
        power[i] = re[i] * re[i] + im[i] * im[i];
}

static size_t bin_of(double hz, double rate) {
    return (size_t)lround(hz * SIZE / rate);
}

static peak find_peak(const float power[SIZE / 2], double rate) {
    size_t top = bin_of(SCAN_LOWEST_HZ, rate);
    for (size_t i = top, last = bin_of(SCAN_HIGHEST_HZ, rate); i <= last; i++)
        if (power[i] > power[top])
            top = i;
    float band = 0;
    for (size_t i = bin_of(BAND_LOW_HZ, rate), last = bin_of(BAND_HIGH_HZ, rate); i <= last; i++)
        band += power[i];
    peak found = {0};
    for (size_t i = top - PEAK_RADIUS; i <= top + PEAK_RADIUS; i++) {
        found.power += power[i];
        found.bin += power[i] * (float)i;
    }
    if (found.power < 1e-12F)
        return (peak){0};
    return (peak){found.bin / found.power, found.power / band, found.power};
}

typedef struct {
    uint32_t looks;
    peak last, sum;
} streak;

static void extend(streak *s, peak now) {
    if (now.purity < MIN_PURITY || fabsf(now.bin - s->last.bin) > MAX_DRIFT * now.bin)
        *s = (streak){0};
    if (now.purity >= MIN_PURITY)
        *s = (streak){s->looks + 1,
                      now,
                      {s->sum.bin + now.bin, s->sum.purity + now.purity, s->sum.power + now.power}};
}

/* Crosstalk is as pure as the tone that it comes from, so much more power decides first. */
static bool is_better(const streak *a, const streak *b) {
    if (a->sum.power > 10 * b->sum.power || b->sum.power > 10 * a->sum.power)
        return a->sum.power > b->sum.power;
    return a->sum.purity > b->sum.purity;
}

static peak look(tape_intake *intake, const circle *unit, uint32_t channel, int64_t position) {
    if (intake_is_silent(intake, channel, position, SIZE))
        return (peak){0};
    float samples[SIZE];
    float power[SIZE / 2];
    intake_copy(intake, channel, position, SIZE, samples);
    power_spectrum(unit, samples, power);
    return find_peak(power, intake->rate);
}

struct cue_search {
    tape_intake *intake;
    const int64_t *from;
    circle unit;
    streak streaks[TAPE_MAX_CHANNELS];
    int64_t position;
    size_t hops;
};

cue_search *cue_begin(tape_intake *intake, const int64_t from[TAPE_MAX_CHANNELS]) {
    cue_search *search = allocate(1, sizeof *search);
    *search = (cue_search){intake, from, .position = from[0]};
    for (size_t i = 0; i < SIZE; i++) {
        search->unit.cosine[i] = cosf((float)(2 * PI / SIZE) * (float)i);
        search->unit.sine[i] = sinf((float)(2 * PI / SIZE) * (float)i);
    }
    for (uint32_t channel = 1; channel < intake->audio->channels; channel++)
        search->position = MIN_OF(from[channel], search->position);
    return search;
}

static bool look_in_each_channel(cue_search *search, tape_cue *cue) {
    const int64_t position = search->position;
    const streak *best = NULL;
    float loudest_data = 0;
    for (uint32_t channel = 0; channel < search->intake->audio->channels; channel++) {
        if (position < search->from[channel])
            continue;
        const peak now = look(search->intake, &search->unit, channel, position);
        streak *s = &search->streaks[channel];
        extend(s, now);
        if (s->looks >= STEADY_LOOKS - 1 && (!best || is_better(s, best)))
            best = s;
        const float period = search->hops % HOPS_PER_RHYTHM == 0 && now.power > loudest_data
                                 ? rhythm_period(search->intake, channel, position)
                                 : 0;
        if (period > 0) {
            loudest_data = now.power;
            *cue = (tape_cue){.start = position, .period = period, .channel = channel};
        }
    }
    if (loudest_data > 0 || !best || best->looks < STEADY_LOOKS)
        return loudest_data > 0;
    *cue = (tape_cue){.start = position - (int64_t)(best->looks - 1) * HOP,
                      .period = SIZE * (float)best->looks / best->sum.bin,
                      .channel = (uint32_t)(best - search->streaks),
                      .is_tone = true};
    return true;
}

cue_outcome cue_continue(cue_search *search, tape_cue *cue) {
    for (size_t i = 0; i < HOPS_AT_A_TIME; i++, search->position += HOP, search->hops++) {
        intake_reaches(search->intake,
                       search->position + INTAKE_BLOCK); /* more than a look needs */
        if (search->intake->starved)
            return CUE_NOT_YET;
        if (!intake_reaches(search->intake, search->position + SIZE))
            return CUE_NONE_LEFT;
        intake_release(search->intake, search->position);
        if (look_in_each_channel(search, cue))
            return CUE_FOUND;
    }
    return CUE_NOT_YET;
}

int64_t cue_position(const cue_search *search) {
    return search->position;
}
