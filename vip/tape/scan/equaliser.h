/* Learns the filter that turns this tape's signal back into the square wave that was recorded.
 * Polarity, lost treble or bass, and phase shifts are all undone by the one filter. */
#ifndef VIP_TAPE_SCAN_EQUALISER_H
#define VIP_TAPE_SCAN_EQUALISER_H

#include "vip/tape/scan/slicer.h"

enum { EQUALISER_CHUNKS = 2 }; /* how much it listens to */

typedef struct {
    size_t bytes; /* well-formed ones in the trial */
    float fit;
    bool inverted;
} equaliser_trial;

/* Sets the slicer's taps from the data at `position`. False if that is no VIP data. */
bool equaliser_adapt(tape_slicer *slicer, int64_t position, equaliser_trial *trial);

#endif
