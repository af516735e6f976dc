/* Keeps what the sound input hears. A tape may not play twice, so unlike our other files this one
 * is written in place: whatever ends the run, all that was heard until then is there. */
#ifndef FRONTEND_HOST_AUDIO_CAPTURE_FILE_H
#define FRONTEND_HOST_AUDIO_CAPTURE_FILE_H

#include "vip/base/error.h"
#include "vip/base/util.h"

typedef struct capture_file capture_file;

/* Refuses a name that promises anything but WAV or FLAC. */
bool capture_name_is_writable(const char *path, vip_error *error);

/* NULL on failure. Whether a file may be replaced has been settled with the overwrite guard. */
capture_file *capture_create(const char *path, uint32_t rate, uint32_t channels, vip_error *error);

/* Returns false once any write has failed. */
bool capture_write(capture_file *capture, const int16_t *frames, size_t count);

/* Frees it. */
bool capture_finish(capture_file *capture, vip_error *error);

#endif
