/* Divides a file into the parts that were joined to make it, and gives their blocks in turn. */
#ifndef FRONTEND_HOST_AUDIO_PARTS_H
#define FRONTEND_HOST_AUDIO_PARTS_H

#include "frontend/host/audio/decoder.h"

enum { AUDIO_MAX_PARTS = 2000, AUDIO_MAX_FFMPEG_PARTS = 50, AUDIO_MAX_CHANNELS = 16 };

typedef struct {
    audio_part part;
    const audio_decoder *decoder; /* NULL if it cannot be read */
    char *failure;                /* then, why */
} listed_part;

typedef struct {
    audio_bytes bytes;
    LIST_OF(listed_part) list;
    uint32_t rate, channels; /* the most that any part has */
    size_t ffmpeg_parts;
    size_t current;
    const audio_decoder *open_decoder;
    void *state; /* NULL while none is open */
    bool drained;
} audio_parts;

/* `parts` comes zeroed but for its bytes. Fails if none can be read. Free it either way. */
bool audio_parts_find(audio_parts *parts, vip_error *error);

/* Gives the part that the block is from, or NULL at the end. */
const audio_part *audio_parts_next(audio_parts *parts, audio_block *block);

void audio_parts_free(audio_parts *parts);

#endif
