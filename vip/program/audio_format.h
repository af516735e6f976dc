/* Recognises audio and video files by their first bytes. */
#ifndef VIP_PROGRAM_AUDIO_FORMAT_H
#define VIP_PROGRAM_AUDIO_FORMAT_H

#include "vip/base/util.h"

enum { AUDIO_HEAD_BYTES = 1 << 16, AUDIO_SIGNATURE_BYTES = 32 };

typedef enum {
    READ_BY_SNDFILE,
    READ_AS_FLAC,
    READ_AS_OGG,
    READ_AS_MPEG,
    READ_BY_FFMPEG
} audio_route;

typedef struct {
    const char *name;
    audio_route route;
    const char *demuxer; /* ffmpeg's name for it */
} audio_format;

/* `head` is the first AUDIO_HEAD_BYTES of a file, or all of it. NULL if it is no audio or video. */
const audio_format *audio_format_of(const uint8_t *head, size_t size);

/* The first offset below `count` where a file surely starts, or else `count`. It may look at
 * AUDIO_SIGNATURE_BYTES more. Unless `demuxer` is NULL, only files of that kind count. */
size_t audio_find_start(const uint8_t *bytes, size_t count, const char *demuxer);

static inline bool is_audio(const byte_list *head) {
    return audio_format_of(head->items, head->count);
}

#endif
