/* The VIP's clock. All time is counted in machine cycles.
 *
 *   crystal -------> halved ------> 8 clocks ------> 14 cycles ---> 262 lines
 *   3.521280 MHz     1.76064 MHz    a machine cycle  a line         a frame, at 60 Hz
 */
#ifndef VIP_HARDWARE_CLOCK_H
#define VIP_HARDWARE_CLOCK_H

#include <stdint.h>

enum {
    VIP_CLOCKS_PER_CYCLE = 8,
    VIP_CYCLES_PER_SECOND = 3521280 / 2 / VIP_CLOCKS_PER_CYCLE,
    VIP_FRAMES_PER_SECOND = 60
};

static inline uint64_t vip_earlier(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

#endif
