/* Listens to Q as a cassette recorder would. It also notices a save that nobody was recording. */
#ifndef VIP_TAPE_RECORDER_H
#define VIP_TAPE_RECORDER_H

#include "vip/tape/signal.h"

/* Zeroed, it only watches for saves. */
typedef struct {
    bool recording;     /* everything goes on the tape, with long pauses cut short */
    tape_signal signal; /* otherwise only the bits since Q last did anything else */
    bool q;
    uint64_t last_edge;
    /* Of the bits since Q last paused: */
    uint32_t leader_bits, data_bits, one_bits;
    uint32_t odd_bits; /* which the monitor would not have written */
    bool ends_in_one;
    /* Of the saves on `signal` that have ended: */
    uint32_t whole_saves, cut_saves;
    uint32_t bytes_before_cut; /* in the last that was cut short */
} tape_recorder;

/* Call after Q changes, and now and then. Returns true when a save has ended that was not being
 * recorded: store `signal`, then call recorder_clear(). */
bool recorder_listen(tape_recorder *recorder, uint64_t clock, bool q);

/* Whether the program has written a leader, and some data after it. */
bool recorder_holds_save(const tape_recorder *recorder);

/* Ends the save in progress, if any, so that it is counted. Call before storing `signal`. */
void recorder_end_save(tape_recorder *recorder);

void recorder_clear(tape_recorder *recorder);

#endif
