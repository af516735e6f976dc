/* From the picture to the memory that it shows. Both come from the DMA of the last whole frame, so
 * they hold for any display routine. Lines that repeat the same bytes are one row of pixels. */
#ifndef VIP_DEBUG_PIXELS_H
#define VIP_DEBUG_PIXELS_H

#include "vip/debug/changes.h"
#include "vip/debug/debugger.h"

/* The pixel, in the program's own resolution, at these fractions of the picture's width and height.
 * False outside the picture, or if the display was off. */
bool pixel_at(const debugger *d, double across, double down, uint32_t *x, uint32_t *y);

bool pixel_find(debugger *d, uint64_t x, uint64_t y, memory_bits *bits, vip_error *error);

#endif
