/* Writes mono audio through libsndfile: FLAC or AIFF by the file's extension, otherwise WAV. */
#ifndef FRONTEND_HOST_AUDIO_WRITER_H
#define FRONTEND_HOST_AUDIO_WRITER_H

#include "vip/error.h"
#include "vip/tape/deck.h"

enum { AUDIO_FILE_RATE = 44100 };

typedef struct audio_writer audio_writer;

/* NULL on failure. */
audio_writer *audio_create(const char *path, float gain, vip_error *error);

/* A synth_sink, whose context is the writer. A failure shows in audio_finish(). */
void audio_write(void *context, const float *samples, size_t count);

bool audio_has_failed(const audio_writer *writer);

/* Puts the file in place, and frees the writer. */
bool audio_finish(audio_writer *writer, vip_error *error);

bool write_tape(const char *path, const tape_signal *signal, vip_error *error);

#endif
