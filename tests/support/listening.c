#include "tests/support/listening.h"

#include <math.h>
#include <sndfile.h>

sound_clip listen_to(const char *path) {
    static float *samples;
    SF_INFO info = {0};
    SNDFILE *file = sf_open(path, SFM_READ, &info);
    require(file && info.channels == 1, "%s is not mono audio", path);
    free(samples);
    samples = allocate((size_t)info.frames, sizeof *samples);
    const sf_count_t count = sf_readf_float(file, samples, info.frames);
    sf_close(file);
    return (sound_clip){samples, (size_t)count, info.samplerate};
}

sound_clip clip_between(sound_clip clip, double from_seconds, double to_seconds) {
    const size_t first = (size_t)(from_seconds * clip.rate);
    const size_t end = (size_t)(to_seconds * clip.rate);
    assert_true(first < end && end <= clip.count);
    return (sound_clip){clip.samples + first, end - first, clip.rate};
}

double amplitude_at(sound_clip clip, double hz) {
    const double coefficient = 2 * cos(2 * PI * hz / clip.rate);
    const double window_step = 2 * cos(2 * PI / (double)clip.count);
    double window[2] = {1, window_step / 2};
    double last[2] = {0};
    for (size_t i = 0; i < clip.count;
         i++) { /* Goertzel's recurrence, and the same for the cosine */
        const double next = clip.samples[i] * (1 - window[0]) + coefficient * last[0] - last[1];
        const double cosine = window_step * window[0] - window[1];
        last[1] = last[0];
        last[0] = next;
        window[1] = window[0];
        window[0] = cosine;
    }
    return 2 * sqrt(fabs(last[0] * last[0] + last[1] * last[1] - coefficient * last[0] * last[1])) /
           (double)clip.count;
}

double strongest_hz(sound_clip clip, double low, double high) {
    double best = low;
    double most = 0;
    for (int step = 0; low * pow(1.001, step) < high; step++) {
        const double hz = low * pow(1.001, step);
        const double amplitude = amplitude_at(clip, hz);
        if (amplitude > most) {
            most = amplitude;
            best = hz;
        }
    }
    return best;
}
