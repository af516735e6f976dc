/* Cuts audio into bits. It does not look for zero crossings, which noise multiplies and a dull
 * head removes: it finds the chain of short and long square periods that fits the signal best. */
#ifndef VIP_TAPE_SCAN_SLICER_H
#define VIP_TAPE_SCAN_SLICER_H

#include "vip/tape/scan/route.h"

enum { SLICER_CHUNK = 4096, EQUALISER_CENTRE = EQUALISER_TAPS / 2 };

typedef struct {
    int32_t start; /* an intake position */
    uint16_t length;
    bool one;
    float fit;   /* near 1 for a clean bit, near 0 in a dropout */
    float level; /* after the equaliser */
} tape_bit;

typedef LIST_OF(tape_bit) bit_list;

typedef struct {
    tape_route *route;
    float taps[EQUALISER_TAPS];
    float zero_length, one_length; /* samples; they follow the tape's speed */
    float leader_length;
    int64_t position;
    bool locked; /* whether a bit is known to start at `position` */
} tape_slicer;

/* With a flat equaliser. */
tape_slicer slicer_start(tape_route *route, int64_t position, float period);

/* Appends the bits of the next SLICER_CHUNK samples or so. */
void slicer_next(tape_slicer *slicer, bit_list *bits);

/* The samples with DC and hum taken out, as the equaliser sees them. `count` is a multiple of
 * LANES. */
void slicer_read(const tape_slicer *slicer, int64_t from, size_t count, float *samples);

/* The next SLICER_CHUNK samples as they leave the equaliser. */
void slicer_clean(const tape_slicer *slicer, float *samples);

float bits_mean_fit(const tape_bit *bits, size_t count);

#endif
