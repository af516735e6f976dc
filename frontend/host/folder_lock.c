#include "frontend/host/folder_lock.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include "frontend/host/paths.h"

folder_lock lock_folder_of(const char *path) {
    make_folders_for(path);
    const folder_lock lock = {open(path_folder(path).text, O_RDONLY | O_CLOEXEC)};
    if (lock.descriptor >= 0)
        flock(lock.descriptor, LOCK_EX);
    return lock;
}

void unlock_folder(folder_lock lock) {
    if (lock.descriptor >= 0)
        close(lock.descriptor);
}
