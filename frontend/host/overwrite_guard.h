/* The one place that decides which files may be replaced. It knows every file that the user has
 * given us to read, and every output of the command line. */
#ifndef FRONTEND_HOST_OVERWRITE_GUARD_H
#define FRONTEND_HOST_OVERWRITE_GUARD_H

#include "vip/base/error.h"

typedef enum {
    FILE_INPUT,
    FILE_IN_DECK, /* a tape that may be recorded on */
    FILE_INCLUDED,
    FILE_OUTPUT,
    FILE_STATE_OUTPUT, /* it may replace the state that a run was resumed from */
    FILE_TAPE_OUTPUT,  /* it replaces nothing unless forced */
    FILE_DECODED_TAPE  /* it replaces no audio unless forced */
} file_use;

typedef enum {
    GUARD_ALLOWS,
    GUARD_CLASH, /* this run needs the file for something else */
    GUARD_NEEDS_FORCE
} guard_verdict;

/* As --force. It also lets the debugger save over the program. */
void guard_set_force(bool force);

/* `what` completes "would overwrite ...". A file in an archive spares the archive. */
void guard_spare(const char *path, file_use use, const char *what);

/* Asks for a file ahead of writing it. `who` is the option that names it. */
guard_verdict guard_claim(const char *path, file_use use, const char *who, vip_error *error);

/* Asked whenever a file is opened for writing: NULL, or why it may not be. */
const char *guard_objection(const char *path);

#endif
