/* Finds the chain of short and long square periods that fits a stretch of signal best, by dynamic
 * programming over where each bit ends. */
#ifndef VIP_TAPE_SCAN_TRELLIS_H
#define VIP_TAPE_SCAN_TRELLIS_H

#include "vip/tape/scan/slicer.h"

enum {
    TRELLIS_SHORTEST_BIT = 4, /* samples */
    TRELLIS_LONGEST_BIT = 256,
    /* The last bits of a chain are unsure, so it looks past the chunk. */
    TRELLIS_SPAN = SLICER_CHUNK + 512,
    TRELLIS_MOST_BITS = TRELLIS_SPAN / TRELLIS_SHORTEST_BIT
};

/* `signal` is at unit level, and starts at the slicer's position. Gives the bits that end within
 * SLICER_CHUNK, last first and without their levels, and returns their number. */
size_t trellis_find_bits(const tape_slicer *slicer, const float signal[TRELLIS_SPAN],
                         tape_bit backwards[TRELLIS_MOST_BITS]);

#endif
