#include "tests/support/tapes.h"

#include <math.h>
#include <sndfile.h>

#include "vip/hardware/machine.h"
#include "vip/tape/format.h"

static double uniform(uint64_t *seed) {
    return random_next(seed) / 4294967296.0;
}

static double noise(uint64_t *seed) {
    return 2 * (uniform(seed) + uniform(seed) + uniform(seed) - 1.5);
}

double side_add_program(tape_side *side, const uint8_t *bytes, size_t size, uint32_t leader_bits) {
    const double start = (double)side->samples.count / side->rate;
    tape_signal signal = {0};
    tape_encode(&signal, bytes, size, leader_bits);
    const double step = VIP_CYCLES_PER_SECOND / side->rate;
    size_t edge = 0;
    for (size_t i = 0; (double)i * step < signal.length;
         i++) { /* each sample is the mean over its time */
        const double end = (double)(i + 1) * step;
        double level = edge % 2 ? 1 : -1;
        for (; edge < signal.edges.count && signal.edges.items[edge] < end; edge++)
            level += (edge % 2 ? -2 : 2) * (end - signal.edges.items[edge]) / step;
        LIST_ADD(side->samples, (float)level);
    }
    signal_free(&signal);
    return start + (double)leader_bits * TAPE_ZERO_CYCLES / VIP_CYCLES_PER_SECOND;
}

void side_add_silence(tape_side *side, double seconds) {
    for (size_t i = (size_t)(seconds * side->rate); i > 0; i--)
        LIST_ADD(side->samples, 0);
}

void side_add_music(tape_side *side, double seconds, uint64_t seed) {
    for (size_t left = (size_t)(seconds * side->rate); left > 0;) {
        const double turn = 2 * PI * 200 * pow(16, uniform(&seed)) / side->rate;
        const double overtone = random_next(&seed) % 2 * 0.5;
        const double breath = random_next(&seed) % 4 == 0 ? 0.3 : 0.01;
        const size_t count = (size_t)((0.05 + uniform(&seed)) * side->rate);
        for (size_t i = 0; i < count && left > 0; i++, left--)
            LIST_ADD(side->samples,
                     (float)(0.5 * sin(turn * (double)i) + overtone * sin(2.5 * turn * (double)i) +
                             breath * noise(&seed)));
    }
}

void side_add_echo(tape_side *side, double delay, double level) {
    const size_t shift = (size_t)(fabs(delay) * side->rate);
    const float gains[2] = {delay < 0 ? (float)level : 1, delay < 0 ? 1 : (float)level};
    for (size_t i = 0; i < shift; i++)
        LIST_ADD(side->samples, 0);
    float *x = side->samples.items;
    for (size_t i = side->samples.count; i-- > 0;)
        x[i] = gains[0] * x[i] + (i >= shift ? gains[1] * x[i - shift] : 0);
}

void side_cut(tape_side *side, double at_seconds, double seconds) {
    const size_t first = (size_t)(at_seconds * side->rate);
    const size_t end = MIN_OF((size_t)((at_seconds + seconds) * side->rate), side->samples.count);
    memmove(side->samples.items + first, side->samples.items + end,
            (side->samples.count - end) * sizeof(float));
    side->samples.count -= end - first;
}

void side_erase(tape_side *side, double at_seconds, double seconds) {
    memset(side->samples.items + (size_t)(at_seconds * side->rate), 0,
           (size_t)(seconds * side->rate) * sizeof(float));
}

void side_wear(tape_side *side, const tape_wear *wear, uint64_t seed) {
    tape_side worn = {.rate = side->rate};
    const double turn = 2 * PI / side->rate;
    const double treble = wear->treble_hz > 0 ? 1 - exp(-turn * wear->treble_hz) : 1;
    const double bass = 1 - exp(-turn * wear->bass_hz);
    const size_t echo_delay = (size_t)(0.0003 * side->rate);
    const double phase = 6 * uniform(&seed);
    double dull[2] = {0};
    double rumble = 0;
    for (double at = 0; (size_t)at + 1 < side->samples.count;) {
        const float *x = side->samples.items + (size_t)at;
        const double t = turn * (double)worn.samples.count;
        const double played = x[0] + (x[1] - x[0]) * (at - floor(at)) +
                              ((size_t)at > echo_delay ? wear->echo * *(x - echo_delay) : 0);
        dull[0] += treble * (played - dull[0]);
        dull[1] += treble * (dull[0] - dull[1]);
        rumble += bass * (dull[1] - rumble);
        double y = (dull[1] - rumble) * (1 - wear->fade * pow(fabs(cos(0.7 * t + phase)), 12));
        y += wear->hiss * noise(&seed) + wear->hum * (sin(50 * t) + 0.3 * sin(150 * t));
        y += uniform(&seed) * side->rate < wear->clicks_per_second ? 3 * copysign(1, noise(&seed))
                                                                   : 0;
        y = y * (1 + wear->gain_less_one) / 4 + wear->offset;
        LIST_ADD(worn.samples, (float)CLAMP(y, -1, 1));
        at += (1 + wear->speed_error) * (1 + wear->wobble * sin(wear->wobble_hz * t + phase));
    }
    side_free(side);
    *side = worn;
}

double byte_seconds(const uint8_t *bytes, size_t address) {
    double cycles = 0;
    for (size_t i = 0; i < address; i++) {
        const int ones = 1 + __builtin_popcount(bytes[i]) + __builtin_parity(bytes[i]);
        cycles += ones * TAPE_ONE_CYCLES + (10 - ones) * TAPE_ZERO_CYCLES;
    }
    return cycles / VIP_CYCLES_PER_SECOND;
}

typedef struct {
    const tape_side *sides;
    uint32_t channels;
    size_t next, end;
} playback;

static size_t play(void *context, float *frames, size_t count) {
    playback *p = context;
    count = MIN_OF(count, p->end - p->next);
    for (size_t i = 0; i < count; i++, p->next++)
        for (const tape_side *side = p->sides; side < p->sides + p->channels; side++)
            *frames++ = p->next < side->samples.count ? side->samples.items[p->next] : 0;
    return count;
}

tape_contents sides_scan(const tape_side *sides, uint32_t count) {
    playback p = {.sides = sides, .channels = count};
    for (size_t i = 0; i < count; i++)
        p.end = MAX_OF(sides[i].samples.count, p.end);
    tape_contents contents;
    vip_error error;
    require(tape_scan(
                &(tape_audio){
                    .rate = (uint32_t)sides->rate, .channels = count, .read = play, .context = &p},
                NULL, &contents, &error),
            "%s", error.text);
    return contents;
}

tape_contents side_scan(const tape_side *side) {
    return sides_scan(side, 1);
}

void side_write(const tape_side *side, const char *path, int format, int channels,
                const float *gains) {
    SNDFILE *file =
        sf_open(path, SFM_WRITE,
                &(SF_INFO){.samplerate = (int)side->rate, .channels = channels, .format = format});
    require(file, "%s: %s", path, sf_strerror(NULL));
    for (size_t first = 0; first < side->samples.count; first += 1024) {
        float frames[1024 * 4];
        const size_t count = MIN_OF(side->samples.count - first, 1024);
        for (size_t i = 0; i < count * channels; i++)
            frames[i] = side->samples.items[first + i / channels] * gains[i % channels];
        sf_writef_float(file, frames, (sf_count_t)count);
    }
    sf_close(file);
}

void side_free(tape_side *side) {
    free(side->samples.items);
    *side = (tape_side){.rate = side->rate};
}
