/* The bytes of an audio file of any size, and what may lie between its streams. */
#ifndef FRONTEND_HOST_AUDIO_BYTES_H
#define FRONTEND_HOST_AUDIO_BYTES_H

#include "vip/program/audio_format.h"

typedef struct {
    int descriptor;
    int64_t size;
    const char *name; /* for messages; it need not be a path */
    int failure;      /* the errno of a read that failed */
    int64_t reached;  /* by the last read */
    int64_t window_start, window_end;
    uint8_t window[2 * AUDIO_HEAD_BYTES];
} audio_bytes;

/* Past the end of the file, and where it cannot be read, both of these give zeros. */
void audio_bytes_copy(audio_bytes *bytes, int64_t at, void *buffer, size_t count);

/* For up to AUDIO_HEAD_BYTES. The result lasts until the next call of any function below. */
const uint8_t *audio_bytes_at(audio_bytes *bytes, int64_t at, size_t count);

bool audio_bytes_are(audio_bytes *bytes, int64_t at, const char *text);

/* Where the first file starts that was joined on between `from` and `to`; else `to`. `demuxer` is
 * as for audio_find_start(). */
int64_t audio_bytes_find_start(audio_bytes *bytes, int64_t from, int64_t to, const char *demuxer);

/* Passes over any ID3 and APE tags. */
int64_t audio_bytes_skip_tags(audio_bytes *bytes, int64_t at);

/* Whether more than `count` of these bytes are not zero. */
bool audio_bytes_hold(audio_bytes *bytes, int64_t from, int64_t to, uint32_t count);

/* Whether what is left after a stream is too much to be tags and padding. */
bool audio_bytes_may_be_sound(audio_bytes *bytes, int64_t from, int64_t to);

uint64_t big_endian(const uint8_t *bytes, size_t count);
uint64_t little_endian(const uint8_t *bytes, size_t count);

#endif
