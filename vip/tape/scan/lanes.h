/* The scan's inner loops work on groups of samples, which compilers turn into vector instructions.
 * Each sample still gets the same operations in the same order, so the results are the same on
 * every machine. */
#ifndef VIP_TAPE_SCAN_LANES_H
#define VIP_TAPE_SCAN_LANES_H

#include <stddef.h>
#include <stdint.h> /* which says whether this is glibc */

enum { LANES = 8 };

/* Where the loader can choose, a function marked so is also compiled for AVX2. */
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__)
#define WITH_WIDE_LANES __attribute__((target_clones("avx2", "default")))
#else
#define WITH_WIDE_LANES
#endif

/* For its helpers, which have to be compiled with it. */
#define IN_LANES static inline __attribute__((always_inline))

/* At -O2, gcc vectorises a loop only if it can see that no odd samples are left over. */
IN_LANES size_t in_whole_groups(size_t count) {
    return count / LANES * LANES;
}

#endif
