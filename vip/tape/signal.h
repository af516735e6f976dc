/* What is on a tape, as the machine hears and writes it. */
#ifndef VIP_TAPE_SIGNAL_H
#define VIP_TAPE_SIGNAL_H

#include "vip/base/util.h"
#include "vip/hardware/cassette_deck.h"

/* A two-level signal that starts low. Times are machine cycles, which in 32 bits reach 5 hours. */
typedef struct {
    LIST_OF(uint32_t) edges;
    uint32_t length;
} tape_signal;

/* The signal has to stay as it is for as long as a deck holds this. */
static inline deck_tape signal_as_tape(const tape_signal *signal) {
    return (deck_tape){signal->edges.items, (uint32_t)signal->edges.count, signal->length};
}

/* Extends the signal by `cycles` at `level`. */
void signal_add(tape_signal *signal, bool level, uint32_t cycles);

tape_signal signal_copy(const tape_signal *signal);
void signal_free(tape_signal *signal);

#define SIGNAL_SILENCE_SECONDS 0.5

/* Plays a signal into `sink`, with that much silence on either side. */
void signal_render(const tape_signal *signal, double rate,
                   void (*sink)(void *context, const float *samples, size_t count), void *context);

#endif
