#include "frontend/host/recent_files.h"

#include <stdlib.h>
#include <string.h>

#include "frontend/host/folder_lock.h"
#include "frontend/host/output_file.h"

enum { MOST_RECENT = 12 };

name_list recent_files(void) {
    name_list names = {0};
    FILE *file = fopen(user_path(USER_DATA, "recent").text, "r");
    char line[PATH_SIZE];
    for (size_t i = 0; file && i < MOST_RECENT && fgets(line, sizeof line, file); i++) {
        line[strcspn(line, "\n")] = '\0';
        if (path_holds_data(line))
            LIST_ADD(names, text_copy(line));
    }
    if (file)
        fclose(file);
    return names;
}

void recent_files_add(const char *path) {
    file_path whole;
    if (!path_holds_data(path) || !realpath(path, whole.text) || strchr(whole.text, '\n'))
        return;
    const file_path list = user_path(USER_DATA, "recent");
    const folder_lock lock = lock_folder_of(list.text);
    name_list old = recent_files();
    output_file output;
    vip_error ignored;
    if (output_open(&output, list.text, &ignored)) {
        fprintf(output.file, "%s\n", whole.text);
        for (size_t i = 0; i < old.count; i++)
            if (strcmp(old.items[i], whole.text) != 0)
                fprintf(output.file, "%s\n", old.items[i]);
        output_commit(&output, &ignored);
    }
    unlock_folder(lock);
    names_free(&old);
}
