/* Audio as the tape readers take it: a stream, read once from start to end. */
#ifndef VIP_TAPE_AUDIO_H
#define VIP_TAPE_AUDIO_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>

enum {
    TAPE_MIN_RATE = 8000,
    TAPE_MAX_RATE = 192000,
    TAPE_MAX_CHANNELS = 16,
    TAPE_MAX_SECONDS = 4 * 60 * 60
};

typedef struct {
    uint32_t rate, channels; /* within the limits above */
    /* Gives up to `count` frames of interleaved samples, and 0 at the end. Full scale is 1. */
    size_t (*read)(void *context, float *frames, size_t count);
    void *context;
} tape_audio;

/* A float file can hold anything. */
static inline float tape_sane_sample(float sample) {
    return fabsf(sample) < 1e6F ? sample : 0;
}

#endif
