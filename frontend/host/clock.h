/* The wall clock. */
#ifndef FRONTEND_HOST_CLOCK_H
#define FRONTEND_HOST_CLOCK_H

#include <time.h>

/* It never goes back. */
static inline double seconds_now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

#endif
