/* The file browser's place among the folders, and the filter that the user has typed. */
#ifndef FRONTEND_UI_MENU_BROWSER_H
#define FRONTEND_UI_MENU_BROWSER_H

#include "frontend/ui/host.h"
#include "frontend/ui/widgets/text_field.h"

/* Zeroed, it has been nowhere. */
typedef struct {
    const char *title;
    file_path folder;
    folder_listing entries;
    file_path marked; /* the entry to start at: the current file, or the folder just left */
    text_field filter;
} file_browser;

/* Goes to that file. Without one, it stays where it was last, or starts in the current folder. */
void browser_start(file_browser *browser, const ui_files *files, const char *title,
                   const char *file);
void browser_free(file_browser *browser);

/* Returns true and its path for a file; a folder, or "..", is entered. */
bool browser_follow(file_browser *browser, const ui_files *files, const char *name,
                    file_path *path);

/* Goes up to the folder whose name has this byte of the path in it. */
void browser_climb(file_browser *browser, const ui_files *files, size_t byte);

/* Whether it has each word of the filter in it, in either case. */
bool browser_lets_through(const file_browser *browser, const char *name);

#endif
