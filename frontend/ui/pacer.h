/* Keeps frames in step with the wall clock, whatever the display's refresh rate. */
#ifndef FRONTEND_UI_PACER_H
#define FRONTEND_UI_PACER_H

#include <stdint.h>

typedef struct {
    double next; /* when the next frame is due */
    double counting_since;
    uint32_t counted;
    double frames_per_second; /* measured over about a second */
} frame_pacer;

frame_pacer pacer_start(double now);

/* How many frames to run now. After a stall it does not race to catch up. */
uint32_t pacer_frames_due(frame_pacer *pacer, double now, double frames_per_second);

/* Notes the frames that were run. */
void pacer_count(frame_pacer *pacer, double now, uint32_t frames);

/* How long to sleep, rounded up. */
int32_t pacer_wait_ms(const frame_pacer *pacer, double now);

#endif
