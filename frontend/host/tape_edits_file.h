/* The file in which a tape's edits are kept. It is in the user's folder, and goes by the audio's
 * content, so the tape can be moved, renamed or read-only. */
#ifndef FRONTEND_HOST_TAPE_EDITS_FILE_H
#define FRONTEND_HOST_TAPE_EDITS_FILE_H

#include <stdio.h>

#include "vip/base/error.h"

/* The caller frees it. NULL if there is none. */
char *edits_file_read(FILE *audio);

bool edits_file_write(FILE *audio, const char *text, vip_error *error);

#endif
