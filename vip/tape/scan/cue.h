/* Finds where a recording may be: the steady tone of a leader, or the rhythm of data. */
#ifndef VIP_TAPE_SCAN_CUE_H
#define VIP_TAPE_SCAN_CUE_H

#include "vip/tape/scan/intake.h"

typedef struct {
    int64_t start;
    float period;     /* of a 0, in samples */
    uint32_t channel; /* where it is clearest */
    bool is_tone;
} tape_cue;

/* The first cue in any channel, each from its own position on. False at the end of the audio. */
bool cue_find(tape_intake *intake, const int64_t from[TAPE_MAX_CHANNELS], tape_cue *cue);

#endif
