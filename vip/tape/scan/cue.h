/* Finds the steady tone of a leader, at half to double the proper speed. */
#ifndef VIP_TAPE_SCAN_TONE_H
#define VIP_TAPE_SCAN_TONE_H

#include "vip/tape/scan/intake.h"

typedef struct {
    int64_t start;
    float period;     /* samples */
    uint32_t channel; /* where it is purest */
} tape_tone;

/* The first tone from `position` on. False at the end of the audio. */
bool tone_find(tape_intake *intake, int64_t position, tape_tone *tone);

#endif
