/* How loud a sound input is, and whether it clips. */
#ifndef VIP_TAPE_LEVEL_METER_H
#define VIP_TAPE_LEVEL_METER_H

#include "vip/base/util.h"

enum { METER_FLOOR_DB = -60, METER_FAINT_DB = -36 };

typedef struct {
    double decibels; /* the peak of the last tenth of a second, from METER_FLOOR_DB to 0 */
    bool clips;      /* now, or so lately that the user may not have seen it */
    double clipped_seconds;

    size_t span, taken, at_limit; /* samples: of a tenth of a second, and of this one so far */
    float peak;
    uint32_t spans_to_hold;
} level_meter;

level_meter meter_start(uint32_t rate, uint32_t channels);

/* The samples of all channels, interleaved. Full scale is 1. */
void meter_take(level_meter *meter, const float *samples, size_t count);

/* The level as 0 to 1, for drawing. */
static inline double meter_share(double decibels) {
    return 1 - decibels / METER_FLOOR_DB;
}

#endif
