#include "vip/tape/scan/intake.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "vip/tape/scan/lanes.h"

enum { LOWEST_RATE = 20000, TARGET_RATE = 22000, TWIN_SPAN = 1024, TWIN_SKEW = 4 };
enum { NEARBY = INTAKE_TAPS - 2 };

/* A sample is a click if it strays this many average steps from both its neighbours: those of its
 * block, and those close by. The block may be mostly silence, and at a low rate each peak of a tone
 * is one sample wide. */
static const float CLICK_STEPS = 4.5F, CLICK_NEARBY_STEPS = 2.5F;
static const float TWIN_CORRELATION = 0.8F;

static double sinc(double x) {
    return x == 0 ? 1 : sin(PI * x) / (PI * x);
}

tape_intake *intake_open(const tape_audio *audio, const tape_observer *observer) {
    tape_intake *intake = allocate(1, sizeof *intake);
    intake->audio = audio;
    intake->observer = observer;
    intake->frames_at_hand = UINT64_MAX;
    intake->up = (LOWEST_RATE + audio->rate - 1) / audio->rate;
    intake->down = MAX_OF(audio->rate / TARGET_RATE, 1);
    intake->rate = (double)audio->rate * intake->up / intake->down;
    const double half = INTAKE_TAPS / 2.0;
    for (uint32_t phase = 0; phase < intake->up; phase++)
        for (uint32_t tap = 0; tap < INTAKE_TAPS; tap++) {
            const double x = tap - (half - 1) - (double)phase / intake->up;
            intake->interpolator[phase][tap] = (float)(sinc(x) * sinc(x / half));
        }
    return intake;
}

void intake_close(tape_intake *intake) {
    for (size_t i = 0; i < TAPE_MAX_CHANNELS; i++)
        free(intake->channels[i].window.items);
    free(intake);
}

double intake_delay(const tape_intake *intake) {
    return (intake->up > 1 ? INTAKE_TAPS / 2.0 + 1 : 1 - (intake->down - 1) / 2.0) /
           intake->audio->rate;
}

IN_LANES bool is_click(const float *sample, float limit) {
    const float rise = sample[0] - sample[-1];
    const float fall = sample[0] - sample[1];
    return (rise * fall > limit * limit) & (fabsf(rise) > limit) & (fabsf(fall) > limit);
}

/* On whichever side of a sample is livelier. There are only `following` samples after it. */
static float nearby_step(const float *sample, size_t following) {
    float before = 0;
    float after = 0;
    for (size_t i = 1; i <= NEARBY; i++) {
        before += fabsf(*(sample - i) - *(sample - i - 1));
        after += i < following ? fabsf(sample[i] - sample[i + 1]) : 0;
    }
    return MAX_OF(before, after) / NEARBY;
}

/* Works on x[0] to x[count - 1], and looks at one more after them and NEARBY + 1 before. Clicks are
 * rare, so a whole group is asked first. */
WITH_WIDE_LANES static void remove_clicks(float *x, size_t count, float average_step) {
    enum { GROUP = 8 * LANES };
    const float limit = CLICK_STEPS * average_step;
    for (size_t first = 0; first < count; first += GROUP) {
        int32_t suspects = first + GROUP > count;
        if (!suspects)
            for (size_t i = 0; i < GROUP; i++)
                suspects |= is_click(x + first + i, limit);
        for (float *at = x + first; suspects && at < x + MIN_OF(first + GROUP, count); at++)
            if (is_click(at, limit) &&
                is_click(at, CLICK_NEARBY_STEPS * nearby_step(at, (size_t)(x + count - at))))
                *at = (at[-1] + at[1]) / 2;
    }
}

IN_LANES void average_groups(float *restrict out, const float *restrict x, size_t groups,
                             size_t size) {
    const float scale = 1.0F / (float)size;
    for (size_t group = 0; group < groups; group += LANES)
        for (size_t lane = 0; lane < LANES; lane++) {
            float sum = 0;
#pragma GCC unroll 4
            for (size_t i = 0; i < size; i++)
                sum += x[(group + lane) * size + i];
            out[group + lane] = sum * scale;
        }
}

/* The slicer sums over half a bit anyway, so a plain average loses nothing. */
WITH_WIDE_LANES static void decimate(const tape_intake *intake, intake_channel *channel,
                                     const float *x, size_t count) {
    const size_t size = intake->down;
    float *out = channel->window.items + channel->window.count;
    for (size_t i = 0; i < count;) {
        const size_t groups = channel->partial_count == 0 ? in_whole_groups((count - i) / size) : 0;
        if (groups == 0) {
            channel->partial_sum += x[i++];
            if (++channel->partial_count == size) {
                *out++ = channel->partial_sum * (1.0F / (float)size);
                channel->partial_sum = 0;
                channel->partial_count = 0;
            }
            continue;
        }
        switch (size) { /* the usual rates, for which the compiler then knows the size */
        case 1: average_groups(out, x + i, groups, 1); break;
        case 2: average_groups(out, x + i, groups, 2); break;
        case 4: average_groups(out, x + i, groups, 4); break;
        default: average_groups(out, x + i, groups, size); break;
        }
        out += groups;
        i += groups * size;
    }
    channel->window.count = (size_t)(out - channel->window.items);
}

static void interpolate(const tape_intake *intake, intake_channel *channel, size_t count) {
    for (size_t i = 0; i < count; i++)
        for (uint32_t phase = 0; phase < intake->up; phase++) {
            float sum = 0;
            for (size_t tap = 0; tap < INTAKE_TAPS; tap++)
                sum += channel->input[i + tap] * intake->interpolator[phase][tap];
            channel->window.items[channel->window.count++] = sum;
        }
}

/* Raises `peak`, and returns the average step from one sample to the next. */
WITH_WIDE_LANES static float survey(const float *restrict fresh, size_t count, float *peak) {
    const size_t whole = in_whole_groups(count);
    float steps[LANES] = {0};
    float peaks[LANES] = {0};
    for (size_t first = 0; first < whole; first += LANES)
        for (size_t lane = 0; lane < LANES; lane++) {
            const float *sample = fresh + first + lane;
            steps[lane] += fabsf(sample[0] - sample[-1]);
            peaks[lane] = MAX_OF(fabsf(sample[0]), peaks[lane]);
        }
    float total = 0;
    for (size_t lane = 0; lane < LANES; lane++) {
        total += steps[lane];
        *peak = MAX_OF(peaks[lane], *peak);
    }
    for (const float *sample = fresh + whole; sample < fresh + count; sample++) {
        total += fabsf(sample[0] - sample[-1]);
        *peak = MAX_OF(fabsf(sample[0]), *peak);
    }
    return total / (float)count;
}

/* Gives each channel its samples. Mono and stereo go by groups. */
WITH_WIDE_LANES static void deal_out(tape_intake *restrict intake, size_t count) {
    const size_t channels = intake->audio->channels;
    const size_t whole = in_whole_groups(count);
    if (channels == 1)
        for (size_t i = 0; i < whole; i++)
            intake->channels[0].input[INTAKE_TAPS + i] = tape_sane_sample(intake->frames[i]);
    if (channels == 2)
        for (size_t i = 0; i < whole; i++) {
            intake->channels[0].input[INTAKE_TAPS + i] = tape_sane_sample(intake->frames[2 * i]);
            intake->channels[1].input[INTAKE_TAPS + i] =
                tape_sane_sample(intake->frames[2 * i + 1]);
        }
    for (size_t i = channels <= 2 ? whole : 0; i < count; i++)
        for (size_t channel = 0; channel < channels; channel++)
            intake->channels[channel].input[INTAKE_TAPS + i] =
                tape_sane_sample(intake->frames[i * channels + channel]);
}

static void take_block(tape_intake *intake, intake_channel *channel, size_t count) {
    float *fresh = channel->input + INTAKE_TAPS;
    remove_clicks(fresh - 1, count, survey(fresh, count, &intake->peak));
    LIST_RESERVE(channel->window, channel->window.count + count * intake->up);
    if (intake->up > 1)
        interpolate(intake, channel, count);
    else
        decimate(intake, channel, fresh - 1, count);
    memmove(channel->input, channel->input + count, INTAKE_TAPS * sizeof(float));
}

static void show_levels(const tape_intake *intake, const float *frames, size_t count) {
    const tape_audio *audio = intake->audio;
    for (size_t first = 0, step = audio->rate / 1000; first < count; first += step) {
        float peak = 0;
        for (size_t i = first * audio->channels; i < MIN_OF(first + step, count) * audio->channels;
             i++)
            peak = fmaxf(peak, fabsf(tape_sane_sample(frames[i])));
        intake->observer->level(intake->observer->context,
                                (double)(intake->frames_read + first) / audio->rate, peak);
    }
}

static void read_block(tape_intake *intake) {
    const tape_audio *audio = intake->audio;
    float *frames = intake->frames;
    size_t count = audio->read(audio->context, frames, INTAKE_BLOCK);
    if (intake->observer)
        show_levels(intake, frames, count);
    intake->frames_read += count;
    intake->too_long = intake->frames_read > (uint64_t)audio->rate * TAPE_MAX_SECONDS;
    intake->ended = count == 0 || intake->too_long;
    if (count == 0) { /* pushes the last samples through the filters */
        count = INTAKE_TAPS;
        memset(frames, 0, count * audio->channels * sizeof *frames);
    }
    deal_out(intake, count);
    for (uint32_t i = 0; i < audio->channels; i++)
        take_block(intake, &intake->channels[i], count);
}

static int64_t window_end(const tape_intake *intake) {
    return intake->window_start + (int64_t)intake->channels[0].window.count;
}

bool intake_reaches(tape_intake *intake, int64_t position) {
    while (position >= window_end(intake) && !intake->ended && !intake->starved) {
        intake->starved = intake->frames_at_hand - intake->frames_read < INTAKE_BLOCK;
        if (!intake->starved)
            read_block(intake);
    }
    return position < window_end(intake);
}

void intake_copy(tape_intake *intake, uint32_t channel, int64_t from, size_t count,
                 float *samples) {
    intake_reaches(intake, from + (int64_t)count);
    const int64_t first = MAX_OF(from, intake->window_start);
    const int64_t end = MIN_OF(from + (int64_t)count, window_end(intake));
    if (first >= end || end - first < (int64_t)count)
        memset(samples, 0, count * sizeof *samples);
    if (first < end)
        memcpy(samples + (first - from),
               intake->channels[channel].window.items + (first - intake->window_start),
               (size_t)(end - first) * sizeof *samples);
}

bool intake_is_silent(tape_intake *intake, uint32_t channel, int64_t from, size_t count) {
    intake_reaches(intake, from + (int64_t)count);
    const int64_t end = MIN_OF(from + (int64_t)count, window_end(intake));
    for (int64_t at = MAX_OF(from, intake->window_start); at < end; at++)
        if (intake->channels[channel].window.items[at - intake->window_start] != 0)
            return false;
    return true;
}

/* Of the steps over two samples, which leave out hum and an offset. */
static float step_product(const float *x, const float *y) {
    float sum = 0;
    for (size_t i = 0; i + 2 < TWIN_SPAN; i++)
        sum += (x[i + 2] - x[i]) * (y[i + 2] - y[i]);
    return sum;
}

bool intake_are_twins(tape_intake *intake, uint32_t a, uint32_t b, int64_t position) {
    float x[TWIN_SPAN];
    float y[TWIN_SPAN + 2 * TWIN_SKEW];
    intake_copy(intake, a, position, COUNT_OF(x), x);
    intake_copy(intake, b, position - TWIN_SKEW, COUNT_OF(y), y);
    const float enough = TWIN_CORRELATION * sqrtf(step_product(x, x)) * sqrtf(step_product(y, y));
    for (size_t skew = 0; skew <= 2 * (size_t)TWIN_SKEW; skew++)
        if (fabsf(step_product(x, y + skew)) > enough)
            return true;
    return false;
}

void intake_release(tape_intake *intake, int64_t position) {
    const int64_t surplus =
        MIN_OF(position, window_end(intake)) - INTAKE_KEPT_BEHIND - intake->window_start;
    /* Waiting until most of the window can go keeps the moving linear in the audio's length. */
    if (surplus <
        MAX_OF(2 * (int64_t)INTAKE_KEPT_BEHIND, (window_end(intake) - intake->window_start) / 2))
        return;
    for (uint32_t i = 0; i < intake->audio->channels; i++) {
        intake_channel *channel = &intake->channels[i];
        channel->window.count -= (size_t)surplus;
        memmove(channel->window.items, channel->window.items + surplus,
                channel->window.count * sizeof(float));
    }
    intake->window_start += surplus;
}
