/* Streams an audio file through libsndfile. */
#ifndef FRONTEND_HOST_AUDIO_READER_H
#define FRONTEND_HOST_AUDIO_READER_H

#include <stdio.h>

#include "vip/error.h"
#include "vip/tape/audio.h"

typedef struct audio_reader audio_reader;

/* Starts from the beginning of `file`, which stays the caller's. NULL on failure. */
audio_reader *audio_open(FILE *file, vip_error *error);

/* Of more than two channels, it gives the first two. */
const tape_audio *audio_stream(const audio_reader *reader);

void audio_close(audio_reader *reader);

#endif
