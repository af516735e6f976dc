/* A program on its way to a real VIP: its signal, the keys to press, and how far it has come. */
#ifndef VIP_TAPE_PLAYOUT_H
#define VIP_TAPE_PLAYOUT_H

#include "vip/tape/signal.h"

/* Seconds count from the start of what signal_render() plays. */
typedef struct {
    tape_signal signal;
    uint32_t pages;
    double seconds;
} tape_playout;

typedef struct {
    char text[160];
} playout_text;

/* With as long a leader as the monitor writes. Free its signal. */
tape_playout playout_of(const uint8_t *bytes, size_t size);

/* False if the monitor cannot read so many pages. */
bool playout_fits_monitor(const tape_playout *playout);

/* What to do on the VIP before it is played, or else why the monitor will not do. */
playout_text playout_advice(const tape_playout *playout);

#define PLAYOUT_AFTERWARDS "When the picture comes back, flip RUN down and up."

/* Such as "leader, 0:18 left" or "page 2 of 4, 0:07 left". */
playout_text playout_progress(const tape_playout *playout, double seconds);

#endif
