/* Reads one recording, from the cue that announces it to its last byte. */
#ifndef VIP_TAPE_SCAN_READER_H
#define VIP_TAPE_SCAN_READER_H

#include "vip/tape/scan/cue.h"

typedef struct {
    tape_recording recording; /* of size 0 if no data follows the cue; free its bytes */
    int64_t end;              /* of the data, or else of the tone */
    bool heard_leader;
    bool channels[TAPE_MAX_CHANNELS]; /* those that it was read from */
} tape_reading;

/* In each channel, what lies before `taken` belongs to another recording. */
tape_reading reader_read(tape_intake *intake, const tape_cue *cue,
                         const int64_t taken[TAPE_MAX_CHANNELS], const tape_observer *observer);

#endif
