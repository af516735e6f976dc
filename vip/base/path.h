/* File names as text. Nothing here touches a file. */
#ifndef VIP_BASE_PATH_H
#define VIP_BASE_PATH_H

#include "vip/base/util.h"

enum { PATH_SIZE = 4096 };

typedef struct {
    char text[PATH_SIZE];
} file_path;

file_path path_format(const char *format, ...) __attribute__((format(printf, 1, 2)));

const char *path_name(const char *path);

/* With its dot; "" if there is none. */
const char *path_extension(const char *path);

/* Whether it is in a list such as ".jpg,.jpeg", whatever its case. */
bool extension_is_among(const char *extension, const char *list);

/* Unchanged unless it has that extension. */
file_path path_without_extension(const char *path, const char *extension);

/* "." if there is none. */
file_path path_folder(const char *path);

typedef LIST_OF(char *) name_list;

void names_free(name_list *names);

#endif
