#include "vip/output/synth.h"

#include <math.h>
#include <string.h>

#include "vip/base/util.h"

static const double CUTOFF = 0.42; /* of the sample rate */
static const float LEAK = 0.9985F; /* per sample: the coupling capacitor, about 10 Hz */

/* A sinc in a Blackman window. */
static double impulse(double x) {
    const double turn = 2 * PI * x / SYNTH_TAPS;
    const double sinc = x == 0 ? 2 * PI * CUTOFF : sin(2 * PI * CUTOFF * x) / x;
    return sinc * (0.42 + 0.5 * cos(turn) + 0.08 * cos(2 * turn));
}

/* How much of a step falls into each sample, for an edge `offset` of a sample late: the impulse's
 * integral over that sample, by Simpson's rule. */
static void make_kernel(float kernel[SYNTH_TAPS], double offset) {
    double sum = 0;
    for (size_t tap = 0; tap < SYNTH_TAPS; tap++) {
        const double x = (double)tap + 1 - offset - SYNTH_TAPS / 2.0;
        sum += kernel[tap] = (float)(impulse(x - 0.5) + 4 * impulse(x) + impulse(x + 0.5));
    }
    for (size_t tap = 0; tap < SYNTH_TAPS; tap++)
        kernel[tap] /= (float)sum;
}

void synth_start(vip_synth *synth, double rate, synth_sink *sink, void *context) {
    *synth = (vip_synth){.rate = rate, .sink = sink, .context = context};
    for (size_t phase = 0; phase <= SYNTH_PHASES; phase++)
        make_kernel(synth->kernel[phase], (double)phase / SYNTH_PHASES);
}

static void step_to(vip_synth *synth, synth_oscillator *oscillator, double time, float output) {
    const float step = output - oscillator->output;
    oscillator->output = output;
    const size_t index = (size_t)time;
    const double phase = (time - (double)index) * SYNTH_PHASES;
    const float *early = synth->kernel[(size_t)phase];
    const float *late = synth->kernel[(size_t)phase + 1];
    const float between = (float)(phase - floor(phase));
    for (size_t tap = 0; tap < SYNTH_TAPS; tap++)
        synth->steps[index + tap] += step * (early[tap] + between * (late[tap] - early[tap]));
}

void synth_set(vip_synth *synth, const vip_sound *sound) {
    for (size_t i = 0; i < VIP_VOICES; i++) {
        synth_oscillator *oscillator = &synth->oscillators[i];
        oscillator->voice = sound->voices[i];
        const float level = oscillator->voice.hz < synth->rate / 2 ? oscillator->voice.level : 0;
        if (oscillator->output == 0) /* a silenced oscillator is held in reset */
            oscillator->phase = 0;
        if (level != fabsf(oscillator->output))
            step_to(synth, oscillator, synth->now, oscillator->output < 0 ? -level : level);
    }
}

static void oscillate(vip_synth *synth, synth_oscillator *oscillator, double samples) {
    if (oscillator->output == 0 || oscillator->voice.hz == 0)
        return;
    const double half_period = synth->rate / oscillator->voice.hz / 2;
    oscillator->phase += samples / half_period;
    while (oscillator->phase >= 1) {
        oscillator->phase--;
        const double time = synth->now + samples - oscillator->phase * half_period;
        step_to(synth, oscillator, fmax(time, 0), -oscillator->output);
    }
}

void synth_flush(vip_synth *synth) {
    float samples[SYNTH_BLOCK];
    const size_t count = MIN_OF((size_t)synth->now, SYNTH_BLOCK);
    for (size_t i = 0; i < count; i++)
        samples[i] = synth->level = synth->level * LEAK + synth->steps[i];
    if (fabsf(synth->level) < 1e-7F) /* denormal numbers are slow */
        synth->level = 0;
    const size_t kept = COUNT_OF(synth->steps) - count;
    memmove(synth->steps, synth->steps + count, kept * sizeof(float));
    memset(synth->steps + kept, 0, count * sizeof(float));
    synth->now -= (double)count;
    synth->sink(synth->context, samples, count);
}

void synth_run(vip_synth *synth, double seconds) {
    double left = seconds * synth->rate;
    while (left > 0) {
        const double room = SYNTH_BLOCK - synth->now;
        const double samples = fmin(left, room);
        for (size_t i = 0; i < VIP_VOICES; i++)
            oscillate(synth, &synth->oscillators[i], samples);
        synth->now = left >= room ? SYNTH_BLOCK : synth->now + samples;
        if (left >= room)
            synth_flush(synth);
        left -= samples;
    }
}
