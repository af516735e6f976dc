/* The programs that every figure of speed is measured on, as memory images in the scratch folder.
 */
#ifndef TESTS_BENCH_WORKLOADS_H
#define TESTS_BENCH_WORKLOADS_H

#include "tests/bench/bench.h"

enum { WORKLOADS = 4 };

typedef struct {
    const char *title, *image;
    bool is_chip8;
} workload;

/* Writes the image. */
workload workload_make(size_t index);

#endif
