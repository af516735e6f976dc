/* The menu's page for choosing a file. */
#include <sys/stat.h>

#include "frontend/host/input_file.h"
#include "frontend/sdl/window.h"

enum { MOST_ENTRIES = 5000 };

static void enter_folder(window *w, const menu_row *row, int32_t step) {
    (void)step;
    file_path resolved;
    if (strcmp(row->label, "..") == 0)
        w->menu.folder = path_folder(w->menu.folder.text);
    else if (realpath(path_format("%s/%s", w->menu.folder.text, row->label).text, resolved.text))
        w->menu.folder = resolved;
    menu_open(w, w->menu.page);
}

static bool is_archive(const char *path) {
    uint8_t head[4];
    return is_zip(&(byte_list){head, path_read_head(path, head, sizeof head), sizeof head});
}

static void pick_file(window *w, const menu_row *row, int32_t step) {
    if (is_archive(path_format("%s/%s", w->menu.folder.text, row->label).text)) {
        enter_folder(w, row, step);
        return;
    }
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

static void add_members(menu_state *menu) {
    input_file input;
    vip_error error;
    if (!input_open(&input, menu->folder.text, &error)) {
        report_failure(&error);
        return;
    }
    for (size_t i = 0; input.archive && i < input.archive->members.count; i++)
        menu_add(menu, input.archive->members.items[i].name, "", pick_file, 0);
    input_close(&input);
}

void menu_fill_browser(window *w) {
    menu_state *menu = &w->menu;
    if (!menu->folder.text[0] &&
        !realpath(path_folder(w->session->program->name.text).text, menu->folder.text))
        menu->folder = path_format("/");
    menu->title = path_format("%s from %s", menu->page == MENU_INSERT ? "Insert a tape" : "Open",
                              menu->folder.text);
    menu_add(menu, "..", "up", enter_folder, 0);
    if (is_archive(menu->folder.text))
        add_members(menu);
    name_list names = list_folder(menu->folder.text, MOST_ENTRIES);
    add_entries(menu, &names, true);
    add_entries(menu, &names, false);
    names_free(&names);
}
