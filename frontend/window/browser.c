/* The menu's page for choosing a file. */
#include <sys/stat.h>

#include "frontend/window/window.h"

enum { MOST_ENTRIES = 5000 };

static void enter_folder(window *w, const menu_row *row, int32_t step) {
    (void)step;
    file_path resolved;
    if (realpath(path_format("%s/%s", w->menu.folder.text, row->label).text, resolved.text))
        w->menu.folder = resolved;
    menu_open(w, w->menu.page);
}

static void pick_file(window *w, const menu_row *row, int32_t step) {
    (void)step;
    window_take_file(w, path_format("%s/%s", w->menu.folder.text, row->label).text,
                     w->menu.page == MENU_INSERT);
}

static void add_entries(menu_state *menu, const name_list *names, bool folders) {
    for (size_t i = 0; i < names->count; i++) {
        struct stat status;
        if (stat(path_format("%s/%s", menu->folder.text, names->items[i]).text, &status) != 0)
            continue;
        char size[32];
        const bool large = status.st_size >= 100000;
        snprintf(size, sizeof size, "%lld %s", (long long)status.st_size / (large ? 1024 : 1),
                 large ? "KB" : "B ");
        if (folders && S_ISDIR(status.st_mode))
            menu_add(menu, names->items[i], "folder", enter_folder, 0);
        else if (!folders && S_ISREG(status.st_mode))
            menu_add(menu, names->items[i], size, pick_file, 0);
    }
}

void menu_fill_browser(window *w) {
    menu_state *menu = &w->menu;
    if (!menu->folder.text[0] &&
        !realpath(path_folder(w->session->program->name.text).text, menu->folder.text))
        menu->folder = path_format("/");
    menu->title = path_format("%s from %s", menu->page == MENU_INSERT ? "Insert a tape" : "Open",
                              menu->folder.text);
    menu_add(menu, "..", "up", enter_folder, 0);
    name_list names = list_folder(menu->folder.text, MOST_ENTRIES);
    add_entries(menu, &names, true);
    add_entries(menu, &names, false);
    names_free(&names);
}
