/* What the reader asks of each decoder. A file is a row of parts, each of which was once a file or
 * a stream of its own. A decoder reads one part to its true end, and says what it had to skip. */
#ifndef FRONTEND_HOST_AUDIO_DECODER_H
#define FRONTEND_HOST_AUDIO_DECODER_H

#include "frontend/host/audio/bytes.h"
#include "frontend/host/audio/fault.h"
#include "vip/base/error.h"
#include "vip/tape/audio.h"

typedef struct {
    const audio_format *format;
    int64_t start, end; /* in the file */
    uint32_t rate, channels;
    uint64_t stated_frames; /* if that can be relied on; or 0 */
} audio_part;

/* A fault, or samples, or a fault and then samples. Pointers last until the next block. */
typedef struct {
    audio_fault_kind fault;
    uint64_t fault_frames;
    const char *cause;
    const float *samples; /* interleaved */
    size_t frames;
} audio_block;

typedef struct {
    size_t state_size;
    /* `state` comes zeroed, and `part` with its format and start. The end is filled in even on
     * failure, if it is still 0. */
    bool (*open)(void *state, audio_bytes *bytes, audio_part *part, vip_error *error);
    /* `block` comes zeroed. False if it is the last. */
    bool (*next)(void *state, audio_block *block);
    /* Follows every open(), failed or not. */
    void (*close)(void *state);
} audio_decoder;

extern const audio_decoder SNDFILE_DECODER, FLAC_DECODER, OGG_DECODER, MPEG_DECODER, FFMPEG_DECODER;

/* For a stream that numbers its frames: the one `expected` did not come, and `found` did. */
static inline void audio_block_mark_gap(audio_block *block, int64_t expected, int64_t found,
                                        uint32_t rate) {
    const bool credible = found > expected && (found - expected) / rate < TAPE_MAX_SECONDS / 4;
    block->fault = credible ? AUDIO_DAMAGED : AUDIO_UNREADABLE;
    block->fault_frames = credible ? (uint64_t)(found - expected) : 0;
}

/* Trying a false sync word can cost a whole frame's work. Once a search has spent this much, it
 * no longer goes back over what it has tried, and so stays linear in the size of the part. */
static inline int64_t audio_part_effort(const audio_part *part) {
    return 4 * (part->end - part->start) + (1 << 24);
}

#endif
