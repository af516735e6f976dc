/* Writes mono audio through libsndfile: in the format that the file's extension names, or else WAV.
 */
#ifndef FRONTEND_HOST_AUDIO_WRITER_H
#define FRONTEND_HOST_AUDIO_WRITER_H

#include "vip/base/error.h"
#include "vip/tape/signal.h"

typedef struct audio_writer audio_writer;

/* Refuses a name that promises a format which cannot be written. */
bool audio_name_is_writable(const char *path, vip_error *error);

/* NULL on failure. */
audio_writer *audio_create(const char *path, float gain, vip_error *error);

uint32_t audio_writer_rate(const audio_writer *writer);

/* A synth_sink, whose context is the writer. A failure shows in audio_finish(). */
void audio_write(void *context, const float *samples, size_t count);

bool audio_has_failed(const audio_writer *writer);

/* Puts the file in place, and frees the writer. */
bool audio_finish(audio_writer *writer, vip_error *error);

static inline bool write_tape(const char *path, const tape_signal *signal, vip_error *error) {
    audio_writer *writer = audio_create(path, 1, error);
    if (!writer)
        return false;
    signal_render(signal, audio_writer_rate(writer), audio_write, writer);
    return audio_finish(writer, error);
}

#endif
