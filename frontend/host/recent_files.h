/* The files that were last opened in the window, newest first. Losing the list loses nothing, so
 * failures pass in silence. */
#ifndef FRONTEND_HOST_RECENT_FILES_H
#define FRONTEND_HOST_RECENT_FILES_H

#include "frontend/host/paths.h"

/* Those that still exist. */
name_list recent_files(void);

void recent_files_add(const char *path);

#endif
