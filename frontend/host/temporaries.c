#include "frontend/host/temporaries.h"

#include <signal.h>
#include <unistd.h>

#include "frontend/host/paths.h"

enum { MOST_AT_ONCE = 32 };

static struct {
    volatile sig_atomic_t is_whole; /* a signal may come while the path is being copied */
    file_path path;
} files[MOST_AT_ONCE];

void temporaries_note(const char *path) {
    for (size_t i = 0; i < MOST_AT_ONCE; i++)
        if (!files[i].is_whole || access(files[i].path.text, F_OK) != 0) {
            files[i].is_whole = 0;
            files[i].path = path_format("%s", path);
            files[i].is_whole = 1;
            return;
        }
}

void temporaries_remove(void) {
    for (size_t i = 0; i < MOST_AT_ONCE; i++)
        if (files[i].is_whole)
            unlink(files[i].path.text);
}
