/* What file names lead to, and the user's folders. */
#ifndef FRONTEND_HOST_PATHS_H
#define FRONTEND_HOST_PATHS_H

#include "vip/base/path.h"

/* Whether a regular file with something in it is there. */
bool path_holds_data(const char *path);

/* How many of its first bytes could be read; 0 for anything but a regular file. */
size_t path_read_head(const char *path, uint8_t *head, size_t size);

/* Follows symbolic links to a name that need not exist. It stops at one of this process's
 * descriptors, such as /dev/stderr, and sets `descriptor`; otherwise that is -1. */
file_path path_follow_links(const char *path, int *descriptor);

/* The regular file that the path leads through as if it were a folder; empty if there is none. */
file_path path_container(const char *path);

/* Whether both name one regular file, which need not exist yet. */
bool paths_are_same_file(const char *a, const char *b);

typedef enum { USER_DATA, USER_SETTINGS } user_folder;

/* `name` within the platform's usual folder for cosmac. Nothing is created. */
file_path user_path(user_folder folder, const char *name);

/* Creates the folders on the way to a file. Whoever writes the file learns if that failed. */
void make_folders_for(const char *path);

/* The first of `stem`-1`extension`, `stem`-2`extension`... that does not exist. */
file_path path_unused(const char *stem, const char *extension);

/* A folder's entries in order, without the hidden ones; at most `most` of them. */
name_list list_folder(const char *folder, size_t most);

#endif
