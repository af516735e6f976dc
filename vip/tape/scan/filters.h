/* What the slicer does to its samples. Each filter gives `count` of them, which is a multiple of
 * LANES. */
#ifndef VIP_TAPE_SCAN_FILTERS_H
#define VIP_TAPE_SCAN_FILTERS_H

#include "vip/tape/scan.h"

/* These two average over `radius` samples to either side. They read count + 2 * radius + 1 samples,
 * and start their output at x[radius]. */
void filter_out_mean(const float *x, size_t radius, size_t count, float *out);
void filter_to_unit_level(const float *x, size_t radius, size_t count, float *out);

/* Reads count + EQUALISER_TAPS samples. */
void filter_by_taps(const float *x, const float taps[EQUALISER_TAPS], size_t count, float *out);

#endif
