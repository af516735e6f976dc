/* The way that one recording takes through the channels, heard as a single signal. */
#ifndef VIP_TAPE_SCAN_ROUTE_H
#define VIP_TAPE_SCAN_ROUTE_H

#include "vip/tape/scan/intake.h"

typedef struct {
    int64_t from, to; /* intake positions */
    uint32_t channel;
    float gain; /* evens out polarity and level */
} route_detour;

typedef struct {
    tape_intake *intake;
    uint32_t home;
    LIST_OF(route_detour) detours;  /* where they overlap, the later one counts */
    bool rivals[TAPE_MAX_CHANNELS]; /* channels that hold another recording meanwhile */
} tape_route;

void route_copy(const tape_route *route, int64_t from, size_t count, float *samples);

uint32_t route_channel_at(const tape_route *route, int64_t position);

#endif
