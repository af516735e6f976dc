/* Streams an audio file to its true end: past damage, wrong lengths and joins. docs/audio.md says
 * how each format is read. */
#ifndef FRONTEND_HOST_AUDIO_READER_H
#define FRONTEND_HOST_AUDIO_READER_H

#include <stdio.h>

#include "frontend/host/audio/fault.h"
#include "vip/base/error.h"
#include "vip/tape/audio.h"

typedef struct audio_reader audio_reader;

/* Starts from the beginning of `file`, which stays the caller's. `name` is only for advice on
 * converting it. NULL on failure. */
audio_reader *audio_open(FILE *file, const char *name, vip_error *error);

/* It has the highest rate and the most channels of any part of the file. Its context is the reader.
 */
const tape_audio *audio_stream(const audio_reader *reader);

/* How much of the file has been read: 0 to 1, or 0 where ffmpeg reads it by itself. */
double audio_share_read(const audio_reader *reader);

/* Unless `faults` is NULL, it takes over the list of what could not be read so far. */
void audio_close(audio_reader *reader, audio_faults *faults);

#endif
