/* A tape that can be played more than once. How its audio is decoded is the host's affair. */
#ifndef VIP_TAPE_SOURCE_H
#define VIP_TAPE_SOURCE_H

#include "vip/tape/scan.h"
#include "vip/tape/signal.h"

typedef struct {
    const char *name;
    const void *context;
    /* As tape_scan(). */
    bool (*scan)(const void *context, tape_contents *contents, vip_error *error);
    /* As tape_input_stage(). */
    bool (*hear)(const void *context, uint32_t channel, double from, double to, tape_signal *signal,
                 vip_error *error);
} tape_source;

#define TAPE_NOT_AUDIO                                                                             \
    "it is not an audio file; tapes are WAV, FLAC, AIFF, Ogg, MP3, M4A and the like"

#endif
