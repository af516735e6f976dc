/* Reads audio in a thread of its own, so that decoding and scanning take a core each. */
#ifndef FRONTEND_HOST_AUDIO_READ_AHEAD_H
#define FRONTEND_HOST_AUDIO_READ_AHEAD_H

#include "vip/tape/audio.h"

typedef struct read_ahead read_ahead;

/* From now until the stop, only that thread calls `source->read`. NULL if there can be none. */
read_ahead *read_ahead_start(const tape_audio *source);

/* Gives what `source->read` would have. */
size_t read_ahead_take(read_ahead *ahead, float *frames, size_t count);

/* Frees it, and what has not been taken is lost. Takes NULL too. */
void read_ahead_stop(read_ahead *ahead);

#endif
