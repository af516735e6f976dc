/* A page has no signals and no terminal, and its files go when it does. */
#include "frontend/host/folder_lock.h"
#include "frontend/host/paths.h"
#include "frontend/host/progress_line.h"
#include "frontend/host/signals.h"
#include "frontend/host/temporaries.h"

bool signals_take_interrupt(void) {
    return false;
}

bool signals_want_end(void) {
    return false;
}

bool signals_lost_reader(void) {
    return false;
}

void progress_line_show(const char *text) {
    (void)text;
}

void progress_line_clear(void) {
}

void temporaries_note(const char *path) {
    (void)path;
}

folder_lock lock_folder_of(const char *path) {
    make_folders_for(path);
    return (folder_lock){-1};
}

void unlock_folder(folder_lock lock) {
    (void)lock;
}
