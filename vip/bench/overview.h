/* A tape's peak level from end to end, in the same memory however long it is. */
#ifndef VIP_BENCH_OVERVIEW_H
#define VIP_BENCH_OVERVIEW_H

#include "vip/tape/scan.h"

enum { OVERVIEW_BINS = 1 << 15 };

/* Zeroed, it is empty. */
typedef struct {
    float peaks[OVERVIEW_BINS];
    uint32_t doublings; /* of a bin's length, from a millisecond */
} tape_overview;

/* For the scan. */
tape_observer overview_observer(tape_overview *overview);

float overview_peak(const tape_overview *overview, double from, double to);

#endif
