#include "frontend/ui/menu/browser.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

void browser_free(file_browser *browser) {
    free(browser->entries.items);
    browser->entries = (folder_listing){0};
}

static void read_folder(file_browser *browser, const ui_files *files, const char *marked) {
    browser_free(browser);
    browser->entries = files->list_folder(browser->folder.text);
    browser->marked = path_format("%s", marked);
    browser->filter = (text_field){0};
}

/* The nearest folder that exists: a file in an archive may have slashes in its name. */
static bool go_above(file_browser *browser, const ui_files *files, file_path path) {
    for (size_t cut = strlen(path.text); cut-- > 0;) {
        if (path.text[cut] != '/')
            continue;
        const file_path folder = path_format("%.*s", (int)MAX_OF(cut, 1), path.text);
        if (files->find_folder(folder.text, &browser->folder)) {
            read_folder(browser, files, path.text + cut + 1);
            return true;
        }
    }
    return false;
}

void browser_start(file_browser *browser, const ui_files *files, const char *title,
                   const char *file) {
    browser->title = title;
    if (*file && go_above(browser, files, path_format("%s%s", *file == '/' ? "" : "./", file)))
        return;
    if (!browser->folder.text[0] && !files->find_folder(".", &browser->folder))
        browser->folder = path_format("/");
    read_folder(browser, files, "");
}

bool browser_follow(file_browser *browser, const ui_files *files, const char *name,
                    file_path *path) {
    const char *folder = browser->folder.text;
    *path = path_format("%s/%s", strcmp(folder, "/") == 0 ? "" : folder, name);
    if (strcmp(name, "..") == 0)
        go_above(browser, files, browser->folder);
    else if (files->find_folder(path->text, &browser->folder))
        read_folder(browser, files, "");
    else
        return true;
    return false;
}

void browser_climb(file_browser *browser, const ui_files *files, size_t byte) {
    file_path child = browser->folder;
    char *slash = strchr(child.text + MIN_OF(byte, strlen(child.text)), '/');
    if (!slash)
        return;
    slash[1 + strcspn(slash + 1, "/")] = '\0';
    go_above(browser, files, child);
}

static bool has_word(const char *name, const char *word, size_t length) {
    for (; *name; name++) {
        size_t same = 0;
        while (same < length &&
               tolower((unsigned char)name[same]) == tolower((unsigned char)word[same]))
            same++;
        if (same == length)
            return true;
    }
    return false;
}

bool browser_lets_through(const file_browser *browser, const char *name) {
    for (const char *word = browser->filter.text; *(word += strspn(word, " "));) {
        const size_t length = strcspn(word, " ");
        if (!has_word(name, word, length))
            return false;
        word += length;
    }
    return true;
}
