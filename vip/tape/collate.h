/* Decides whether readings are of one recording, and makes the best of them. */
#ifndef VIP_TAPE_COLLATE_H
#define VIP_TAPE_COLLATE_H

#include "vip/tape/scan.h"

typedef enum {
    READINGS_UNRELATED, /* or too little shows that they are not */
    READINGS_ALIKE,     /* they differ, but only as misreadings do */
    READINGS_AGREE
} readings_likeness;

/* Of the first `split` readings with the rest. */
readings_likeness collate_compare(const tape_recording *readings, size_t count, size_t split);

/* Each byte is what most of the readings say. Times and measurements are the first reading's.
 * `lost_starts` gets, for each, what its addresses lack. They must not be unrelated. The caller
 * frees the result's bytes. */
tape_recording collate(const tape_recording *readings, size_t count, int32_t *lost_starts);

/* Whether it was heard from its leader to its end, so that its length is beyond doubt. */
bool collate_is_entire(const tape_recording *reading);

#endif
