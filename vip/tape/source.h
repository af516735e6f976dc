/* A tape that can be played more than once. How its audio is decoded is the host's affair. */
#ifndef VIP_TAPE_SOURCE_H
#define VIP_TAPE_SOURCE_H

#include "vip/base/message.h"
#include "vip/tape/side.h"
#include "vip/tape/signal.h"

typedef struct {
    const char *name;
    void *context;
    const tape_contents *known; /* if it has been read already; then it need not be playable */

    /* From its start. NULL on failure. */
    const tape_audio *(*play)(void *context, vip_error *error);
    /* `scanned` is what a whole scan has found, for the host to cast doubt on; or else NULL. */
    void (*stop)(void *context, const tape_audio *audio, tape_contents *scanned);

    /* The rest may be NULL. This one gives 0 to 1, or 0 if it cannot tell. */
    double (*share_played)(const tape_audio *audio);
    /* The text of edits.h, which the caller frees; NULL if there is none. */
    char *(*read_edits)(void *context);
    bool (*write_edits)(void *context, const char *text, vip_error *error);
    void (*close)(void *context); /* for a source that its user owns */
} tape_source;

#define TAPE_NOT_AUDIO                                                                             \
    "it is not an audio file; tapes are WAV, FLAC, AIFF, Ogg, MP3, M4A and the like"

/* The caller frees them. Of any that cannot be read, it warns. */
tape_edits tape_source_edits(const tape_source *source, const message_sink *sink);

/* What is on it, with the user's edits. Free `contents` either way. */
bool tape_source_read(const tape_source *source, const message_sink *sink, tape_contents *contents,
                      vip_error *error);

/* As tape_input_stage(). */
bool tape_source_hear(const tape_source *source, uint32_t channel, double from, double to,
                      tape_signal *signal, vip_error *error);

#endif
