#include "vip/tape/level_meter.h"

#include <math.h>

#include "vip/tape/audio.h"

/* A click touches the limit for a sample or two, and no volume control would help with that. */
enum { SPANS_PER_SECOND = 10, HELD_SPANS = 15, CLIPPED_ONE_IN = 200 };

/* Converters and resamplers round the corners of what was clipped before them. */
static const float LIMIT = 0.98F;

level_meter meter_start(uint32_t rate, uint32_t channels) {
    return (level_meter){.decibels = METER_FLOOR_DB,
                         .span = (size_t)(rate / SPANS_PER_SECOND) * channels};
}

static void end_span(level_meter *meter) {
    const double decibels = 20 * log10(fmax(meter->peak, 1e-9));
    meter->decibels = CLAMP(decibels, METER_FLOOR_DB, 0);
    if (meter->at_limit * CLIPPED_ONE_IN >= meter->span) {
        meter->clipped_seconds += 1.0 / SPANS_PER_SECOND;
        meter->spans_to_hold = HELD_SPANS;
    } else if (meter->spans_to_hold > 0) {
        meter->spans_to_hold--;
    }
    meter->clips = meter->spans_to_hold > 0;
    meter->taken = meter->at_limit = 0;
    meter->peak = 0;
}

void meter_take(level_meter *meter, const float *samples, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const float size = fabsf(tape_sane_sample(samples[i]));
        meter->peak = MAX_OF(meter->peak, size);
        meter->at_limit += size >= LIMIT;
        if (++meter->taken == meter->span)
            end_span(meter);
    }
}
