/* Opens a program on a spare session, in silence, to see what it needs. */
#ifndef FRONTEND_WEB_TRIAL_H
#define FRONTEND_WEB_TRIAL_H

#include "vip/session/session.h"

typedef struct {
    session *session; /* NULL if the program would not start */
    name_list files;  /* the others that were read for it, by their whole paths */
} program_trial;

/* Its monitor is the best on the shelf. */
program_trial trial_open(const program_source *source, const launch_wishes *wishes,
                         firmware_shelf shelf);

/* The same for a file, with all of the user's firmware. A tape is not tried. */
program_trial trial_open_file(const char *path);

bool trial_has_read(const program_trial *trial, const char *path);
void trial_free(program_trial *trial);

#endif
