/* The frame headers of MPEG audio and of its kin, whose files are frames and nothing else. */
#ifndef VIP_PROGRAM_AUDIO_FRAME_H
#define VIP_PROGRAM_AUDIO_FRAME_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { FRAME_HEADER_BYTES = 6 /* what a parser may look at */, MPEG_LONGEST_FRAME = 2881 };

typedef struct {
    uint32_t size; /* with the header; 0 if this is no frame */
    uint32_t kind; /* what all frames of a stream have in common */
} audio_frame;

typedef audio_frame frame_parser(const uint8_t *header);

audio_frame mpeg_frame(const uint8_t *header);
audio_frame adts_frame(const uint8_t *header);
audio_frame ac3_frame(const uint8_t *header);

/* Of a header that mpeg_frame() accepts. */
uint32_t mpeg_frame_samples(const uint8_t *header);
uint32_t mpeg_frame_rate(const uint8_t *header);
uint32_t mpeg_frame_channels(const uint8_t *header);

/* Whether `bytes` start with `count` frames of one kind. */
bool frames_follow(frame_parser *parse, const uint8_t *bytes, size_t size, uint32_t count);

#endif
