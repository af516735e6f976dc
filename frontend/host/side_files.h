/* A side of a tape, read from the files of its captures. */
#ifndef FRONTEND_HOST_SIDE_FILES_H
#define FRONTEND_HOST_SIDE_FILES_H

#include "frontend/host/tape_file.h"

typedef struct {
    size_t count;
    const char *names[SIDE_MAX_CAPTURES];
    tape_capture captures[SIDE_MAX_CAPTURES];
    audio_faults unread[SIDE_MAX_CAPTURES];
    tape_contents contents; /* of them all, with the user's edits */
} side_files;

/* `observer`, which may be NULL, is shown the first capture. It warns of a capture that is of no
 * help to the others. The paths have to last. Free the side either way. */
bool side_files_read(side_files *side, const name_list *paths, const tape_observer *observer,
                     vip_error *error);
void side_files_free(side_files *side);

/* How many of a capture's programs some other capture holds too. */
size_t side_files_shared(const side_files *side, size_t capture);

typedef struct {
    char text[4 * SIDE_MAX_CAPTURES + 16];
} capture_numbers;

/* Those that hold the program, as "capture 2" or "captures 1, 3". */
capture_numbers side_files_holding(const tape_recording *program);

#endif
