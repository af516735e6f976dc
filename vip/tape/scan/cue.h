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

typedef struct cue_search cue_search;

typedef enum { CUE_FOUND, CUE_NOT_YET, CUE_NONE_LEFT } cue_outcome;

/* For the first cue in any channel, each from its own position on. The caller frees it. */
cue_search *cue_begin(tape_intake *intake, const int64_t from[TAPE_MAX_CHANNELS]);

/* Looks through a few more seconds. */
cue_outcome cue_continue(cue_search *search, tape_cue *cue);

/* How far it has looked. */
int64_t cue_position(const cue_search *search);

#endif
