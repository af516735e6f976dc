/* Notices when the files that a program was made from change. */
#ifndef FRONTEND_UI_FILE_WATCH_H
#define FRONTEND_UI_FILE_WATCH_H

#include "frontend/ui/host.h"
#include "vip/session/session.h"

typedef struct {
    file_path path;
    uint64_t read, seen; /* its stamps when it was last read, and at the last look */
} watched_file;

/* Zeroed, it has yet to look. */
typedef struct {
    LIST_OF(watched_file) files;
    double next_look;
    bool is_changing;
} file_watch;

/* Whether to read the program again now: a file has changed, and its editor seems to have finished.
 * Each change is reported once. */
bool file_watch_look(file_watch *watch, const session *s, const ui_files *files, double now);

static inline bool file_watch_is_unsettled(const file_watch *watch) {
    return watch->is_changing;
}

void file_watch_free(file_watch *watch);

#endif
