/* Measures recorded sound. */
#ifndef TESTS_SUPPORT_LISTENING_H
#define TESTS_SUPPORT_LISTENING_H

#include "tests/support/test.h"

typedef struct {
    const float *samples;
    size_t count;
    double rate;
} sound_clip;

/* It lasts until the next call. */
sound_clip listen_to(const char *path);

sound_clip clip_between(sound_clip clip, double from_seconds, double to_seconds);

/* The amplitude at one frequency, through a Hann window. */
double amplitude_at(sound_clip clip, double hz);

/* The strongest frequency in a range, to a tenth of a percent. */
double strongest_hz(sound_clip clip, double low, double high);

#endif
