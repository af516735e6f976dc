/* Turns square waves into samples. Each edge is placed at its exact time as a band-limited step,
 * so a tone starts and stops on the cycle, with no click beyond its own edges and no aliasing.
 *
 *     synth_start(&synth, 48000, sink, context);
 *     synth_set(&synth, &sound);
 *     synth_run(&synth, seconds);         the sink gets the samples
 */
#ifndef VIP_OUTPUT_SYNTH_H
#define VIP_OUTPUT_SYNTH_H

#include <stddef.h>

#include "vip/hardware/tone.h"

enum { SYNTH_TAPS = 32, SYNTH_PHASES = 64, SYNTH_BLOCK = 1024 };

/* It gets up to SYNTH_BLOCK samples at once. */
typedef void synth_sink(void *context, const float *samples, size_t count);

typedef struct {
    vip_voice voice;
    double phase; /* how much of the present half period has passed */
    float output;
} synth_oscillator;

typedef struct {
    double rate; /* may be changed at any time */
    synth_sink *sink;
    void *context;
    float kernel[SYNTH_PHASES + 1][SYNTH_TAPS];
    synth_oscillator oscillators[VIP_VOICES];
    double now; /* in samples from the start of `steps` */
    float steps[SYNTH_BLOCK + SYNTH_TAPS + 2];
    float level;
} vip_synth;

void synth_start(vip_synth *synth, double rate, synth_sink *sink, void *context);
void synth_set(vip_synth *synth, const vip_sound *sound);
void synth_run(vip_synth *synth, double seconds);

/* Hands over the samples that are finished but do not yet fill a block. */
void synth_flush(vip_synth *synth);

#endif
