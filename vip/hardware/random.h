/* A small seeded generator, the same on every host. */
#ifndef VIP_HARDWARE_RANDOM_H
#define VIP_HARDWARE_RANDOM_H

#include <stdint.h>

/* The high half of Knuth's 64-bit linear congruential generator. Any state is a good seed. */
static inline uint32_t random_next(uint64_t *state) {
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(*state >> 32);
}

#endif
