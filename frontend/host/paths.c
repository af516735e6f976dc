#include "frontend/host/paths.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

bool path_holds_data(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0;
}

file_path path_container(const char *path) {
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        const file_path part = path_format("%.*s", (int)(slash - path), path);
        if (path_holds_data(part.text))
            return part;
    }
    return (file_path){""};
}

static bool have_same_folder(const char *a, const char *b) {
    file_path first;
    file_path second;
    return realpath(path_folder(a).text, first.text) &&
           realpath(path_folder(b).text, second.text) && strcmp(first.text, second.text) == 0;
}

size_t path_read_head(const char *path, uint8_t *head, size_t size) {
    FILE *file = path_holds_data(path) ? fopen(path, "rb") : NULL;
    if (!file)
        return 0;
    size = fread(head, 1, size, file);
    fclose(file);
    return size;
}

file_path path_follow_links(const char *path, int *descriptor) {
    enum { MOST_LINKS = 40 };
    file_path at = path_format("%s", path);
    *descriptor = -1;
    for (size_t links = 0; links < MOST_LINKS; links++) {
        const char *name = path_name(at.text);
        if (*name && !name[strspn(name, "0123456789")] && have_same_folder(at.text, "/dev/fd/0")) {
            *descriptor = (int)MIN_OF(strtoul(name, NULL, 10), INT16_MAX);
            break;
        }
        file_path link = {""};
        if (readlink(at.text, link.text, sizeof link.text - 1) <= 0)
            break;
        at = path_format("%.*s%s", link.text[0] == '/' ? 0 : (int)(name - at.text), at.text,
                         link.text);
    }
    return at;
}

bool paths_are_same_file(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    if (strcmp(a, "-") == 0)
        return false;
    int descriptors[2];
    const file_path ends[2] = {path_follow_links(a, &descriptors[0]),
                               path_follow_links(b, &descriptors[1])};
    if (descriptors[0] >= 0 && descriptors[1] >= 0) /* one follows the other, as on "-" */
        return false;
    if (stat(a, &first) != 0)
        return strcmp(path_name(ends[0].text), path_name(ends[1].text)) == 0 &&
               have_same_folder(ends[0].text, ends[1].text);
    return stat(b, &second) == 0 && S_ISREG(first.st_mode) && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

file_path user_path(user_folder folder, const char *name) {
    const char *chosen = getenv(folder == USER_DATA ? "XDG_DATA_HOME" : "XDG_CONFIG_HOME");
    if (chosen && *chosen == '/') /* the specification calls a relative path invalid */
        return path_format("%s/cosmac/%s", chosen, name);
#ifdef __APPLE__
    const char *usual = "Library/Application Support";
#else
    const char *usual = folder == USER_DATA ? ".local/share" : ".config";
#endif
    const char *home = getenv("HOME");
    return path_format("%s/%s/cosmac/%s", home && *home ? home : ".", usual, name);
}

void make_folders_for(const char *path) {
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/'))
        mkdir(path_format("%.*s", (int)(slash - path), path).text, 0777);
}

file_path path_unused(const char *stem, const char *extension) {
    for (uint32_t number = 1;; number++) {
        const file_path path = path_format("%s-%u%s", stem, number, extension);
        struct stat status;
        if (lstat(path.text, &status) != 0)
            return path;
    }
}

static int compare_names(const void *a, const void *b) {
    return strcasecmp(*(char *const *)a, *(char *const *)b);
}

name_list list_folder(const char *folder, size_t most) {
    name_list names = {0};
    DIR *directory = opendir(folder);
    if (!directory)
        return names;
    for (const struct dirent *entry = NULL; names.count < most && (entry = readdir(directory));)
        if (entry->d_name[0] != '.')
            LIST_ADD(names, text_copy(entry->d_name));
    closedir(directory);
    if (names.count)
        qsort(names.items, names.count, sizeof *names.items, compare_names);
    return names;
}
