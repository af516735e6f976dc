/* Reads a tape while it plays. It is the scan of a file, made to wait for the audio, so it finds
 * just what a scan of the same samples would.
 *
 *     tape_listener *l = listener_open(48000, 2);
 *     while (...)
 *         listener_take(l, frames, count);      listener_contents() grows as programs end
 *     listener_finish(l, &error);
 *     listener_free(l);
 */
#ifndef VIP_TAPE_LISTENER_H
#define VIP_TAPE_LISTENER_H

#include "vip/tape/level_meter.h"
#include "vip/tape/scan.h"

typedef struct tape_listener tape_listener;

typedef enum {
    HEARS_NOTHING,
    HEARS_SOUND, /* hiss, music or speech */
    HEARS_TAPE,  /* a leader or data */
    HEARS_FAINT_TAPE,
    HEARS_CLIPPING
} listener_verdict;

typedef struct {
    double seconds;
    level_meter meter;
    listener_verdict verdict;
} listener_status;

/* Within the limits of audio.h. */
tape_listener *listener_open(uint32_t rate, uint32_t channels);
void listener_free(tape_listener *l);

/* Interleaved samples, in pieces of any size. */
void listener_take(tape_listener *l, const float *frames, size_t count);

/* The audio has ended: reads what is left, and lets copies repair each other. It fails as
 * tape_scan() does. Nothing may be taken afterwards. */
bool listener_finish(tape_listener *l, vip_error *error);

/* A program that is listed may yet be mended by a copy, or turn out to be the echo of another. */
const tape_contents *listener_contents(const tape_listener *l);

listener_status listener_status_of(const tape_listener *l);

/* A few words for the user, with advice if the level is wrong. */
const char *listener_verdict_text(listener_verdict verdict);

#endif
