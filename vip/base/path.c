#include "vip/base/path.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cdp1802/expression.h"

file_path path_format(const char *format, ...) {
    file_path path;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(path.text, sizeof path.text, format, arguments);
    va_end(arguments);
    return path;
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path) {
    const char *dot = strrchr(path_name(path), '.');
    return dot ? dot : "";
}

bool extension_is_among(const char *extension, const char *list) {
    char each[16];
    while (next_list_item(&list, each, sizeof each))
        if (names_equal(each, extension))
            return true;
    return false;
}

file_path path_without_extension(const char *path, const char *extension) {
    const size_t cut = names_equal(path_extension(path), extension) ? strlen(extension) : 0;
    return path_format("%.*s", (int)(strlen(path) - cut), path);
}

file_path path_folder(const char *path) {
    const int length = (int)(path_name(path) - path);
    return length == 0 ? path_format(".") : path_format("%.*s", MAX_OF(length - 1, 1), path);
}

void names_free(name_list *names) {
    for (size_t i = 0; i < names->count; i++)
        free(names->items[i]);
    free(names->items);
    *names = (name_list){0};
}
