/* The wall clock paces the machine, and a sound device has a clock of its own, so the sample rate
 * is bent by up to half a percent to keep the device's queue at an even length. */
#ifndef FRONTEND_HOST_SOUND_PACE_H
#define FRONTEND_HOST_SOUND_PACE_H

#include "vip/base/util.h"

/* What to multiply the rate by. `backlog` is the queue's length, smoothed, and is kept up here. */
static inline double sound_pace(double *backlog, double queued, double target) {
    const double most_bend = 0.005;
    const double smoothing = 0.05;
    *backlog = queued > 0 ? *backlog + smoothing * (queued - *backlog) : target;
    return 1 + most_bend * CLAMP(1 - *backlog / target, -1, 1);
}

#endif
