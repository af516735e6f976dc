/* Keeps two windows from changing one of the user's files at the same time. The lock is on the
 * folder, because writing replaces the file. */
#ifndef FRONTEND_HOST_FOLDER_LOCK_H
#define FRONTEND_HOST_FOLDER_LOCK_H

typedef struct {
    int descriptor;
} folder_lock;

/* Creates the folder if need be, and waits its turn. Where there are no locks, it does without. */
folder_lock lock_folder_of(const char *path);
void unlock_folder(folder_lock lock);

#endif
