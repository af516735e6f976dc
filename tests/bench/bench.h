/* `make bench`: figures, as ratios within one run wherever there is something to compare with. */
#ifndef TESTS_BENCH_BENCH_H
#define TESTS_BENCH_BENCH_H

#include "tests/support/test.h"

typedef struct {
    bool ok;
    double wall, cpu; /* seconds */
    double megabytes; /* peak resident */
} measurement;

/* Runs a shell command in the scratch folder, with its output dropped. */
measurement measure(const char *command);

/* The run with the median CPU time, of a command that has to succeed. */
measurement measure_median(const char *command, size_t runs);

void bench_speed(void);
void bench_modes(void);
void bench_window(void);
void bench_wear(void);
void bench_tapes(void);

#endif
