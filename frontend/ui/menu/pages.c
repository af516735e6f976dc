/* What each page of the menu offers. */
#include <stdlib.h>
#include <string.h>

#include "frontend/ui/menu/menu.h"

static void add(menu_state *menu, const char *label, const char *value, row_kind kind,
                uint32_t which) {
    menu_row row = {.kind = kind, .which = which};
    text_append(row.label, sizeof row.label, "%s", label);
    text_append(row.value, sizeof row.value, "%s", value);
    LIST_ADD(menu->rows, row);
}

static void add_actions(menu_state *menu, const menu_scene *scene, action_id first,
                        action_id last) {
    for (action_id id = first; id <= last; id++) {
        const action_row *action = &action_rows[id];
        char value[32];
        PRINT_TO(value, "%s%s", scene->switches.on[id] ? "on  " : "",
                 action->key_name ? action->key_name : "");
        add(menu, action->label, value, ROW_ACTION, id);
    }
}

static const char *const titles[] = {[MENU_CLOSED] = "",
                                     [MENU_MAIN] = "cosmac",
                                     [MENU_OPEN] = "Open",
                                     [MENU_INSERT] = "Insert a tape",
                                     [MENU_DECK] = "Tape",
                                     [MENU_RECENT] = "Recent files",
                                     [MENU_STATES] = "Saved states",
                                     [MENU_TIME] = "Pause, speed and rewind",
                                     [MENU_CAPTURE] = "Screenshots and recordings",
                                     [MENU_BOARDS] = "Boards",
                                     [MENU_CONTROLS] = "Arrows and controller",
                                     [MENU_SETTINGS] = "Settings"};

static void fill_main(menu_state *menu, const menu_scene *scene) {
    static const action_id first[] = {ACTION_OPEN,   ACTION_RESET,   ACTION_RESTART,
                                      ACTION_RELOAD, ACTION_MONITOR, ACTION_DEBUGGER};
    add(menu, "Continue", "Esc", ROW_PAGE, MENU_CLOSED);
    for (size_t i = 0; i < COUNT_OF(first); i++)
        add_actions(menu, scene, first[i], first[i]);
    for (menu_page page = MENU_DECK; page < COUNT_OF(titles); page++)
        add(menu, titles[page], "\u203A", ROW_PAGE, page);
    add_actions(menu, scene, ACTION_HELP, ACTION_HELP);
    add_actions(menu, scene, ACTION_QUIT, ACTION_QUIT);
}

static void add_entry(menu_state *menu, const folder_entry *entry) {
    char size[32] = "";
    const bool large = entry->size >= 100000;
    if (entry->kind == ENTRY_FILE)
        PRINT_TO(size, "%lld %s", (long long)entry->size / (large ? 1024 : 1), large ? "KB" : "B ");
    add(menu, entry->name, entry->kind == ENTRY_FOLDER ? "folder" : size, ROW_FILE, 0);
}

static void fill_browser(menu_state *menu, const menu_scene *scene) {
    if (!menu->folder.text[0] &&
        !scene->files->find_folder(path_folder(scene->session->program->name.text).text,
                                   &menu->folder))
        menu->folder = path_format("/");
    menu->title = path_format("%s from %s", titles[menu->page], menu->folder.text);
    add(menu, "..", "up", ROW_FILE, 0);
    const folder_listing entries = scene->files->list_folder(menu->folder.text);
    for (size_t i = 0; i < entries.count; i++)
        if (entries.items[i].kind == ENTRY_FOLDER)
            add_entry(menu, &entries.items[i]);
    for (size_t i = 0; i < entries.count; i++)
        if (entries.items[i].kind != ENTRY_FOLDER)
            add_entry(menu, &entries.items[i]);
    free(entries.items);
}

bool menu_follow(menu_state *menu, const ui_files *files, const char *name, file_path *path) {
    *path = path_format("%s/%s", menu->folder.text, name);
    if (strcmp(name, "..") != 0)
        return !files->find_folder(path->text, &menu->folder);
    menu->folder = path_folder(menu->folder.text);
    return false;
}

static void fill_recent(menu_state *menu, const ui_files *files) {
    name_list paths = files->recent_files();
    for (uint32_t i = 0; i < paths.count; i++)
        add(menu, path_name(paths.items[i]), "", ROW_RECENT, i);
    names_free(&paths);
}

static void fill_states(menu_state *menu, const menu_scene *scene) {
    const char *remark = scene->files->remark_on_slot(scene->files->context, scene->slot);
    add(menu, "Slot", path_format("%u%s", scene->slot, remark).text, ROW_SLOT, 0);
    add_actions(menu, scene, ACTION_SAVE_SLOT, ACTION_SAVE_FILE);
}

static void fill_boards(menu_state *menu, const vip *machine) {
    menu->title = path_format("Boards: a change restarts the program");
    for (board_id id = 0; id < BOARD_COUNT; id++)
        add(menu, board_get(id)->title, board_is_fitted(machine, id) ? "fitted" : "", ROW_BOARD,
            id);
}

static void fill_controls(menu_state *menu, const game_keys *keys) {
    static const char *const labels[CONTROL_COUNT] = {
        "Up", "Down", "Left", "Right", "Space, or button A", "Enter, or button B"};
    menu->title = path_format("Arrows and controller, %s", keys->origin == CONTROLS_BY_NAME
                                                               ? "as set for this file name"
                                                               : "for this program");
    for (game_control control = 0; control < CONTROL_COUNT; control++) {
        char value[32];
        PRINT_TO(value, "%skey %X", keys->chosen[control] == CONTROL_AUTOMATIC ? "guess: " : "",
                 keys->in_use[control]);
        add(menu, labels[control], value, ROW_CONTROL, control);
    }
}

static void fill_settings(menu_state *menu, const user_settings *settings) {
    for (setting_id id = 0; id < SETTING_COUNT; id++) {
        char value[32];
        settings_value_text(id, settings->values[id], value, sizeof value);
        add(menu, setting_rows[id].title, value, ROW_SETTING, id);
    }
}

void menu_fill(menu_state *menu, const menu_scene *scene) {
    menu->rows.count = 0;
    menu->title = path_format("%s", titles[menu->page]);
    switch (menu->page) {
    case MENU_CLOSED: break;
    case MENU_MAIN: fill_main(menu, scene); break;
    case MENU_OPEN:
    case MENU_INSERT: fill_browser(menu, scene); break;
    case MENU_DECK:
        add_actions(menu, scene, ACTION_DECK, ACTION_DECK);
        add_actions(menu, scene, ACTION_TAPE_INSERT, ACTION_TAPE_RECORD);
        break;
    case MENU_RECENT: fill_recent(menu, scene->files); break;
    case MENU_STATES: fill_states(menu, scene); break;
    case MENU_TIME: add_actions(menu, scene, ACTION_PAUSE, ACTION_REWIND); break;
    case MENU_CAPTURE: add_actions(menu, scene, ACTION_SCREENSHOT, ACTION_RECORD_INPUT); break;
    case MENU_BOARDS: fill_boards(menu, &scene->session->timeline.machine); break;
    case MENU_CONTROLS: fill_controls(menu, &scene->controls); break;
    case MENU_SETTINGS: fill_settings(menu, scene->settings); break;
    }
    if (menu->page >= MENU_DECK)
        add(menu, "Back", "Esc", ROW_PAGE, MENU_MAIN);
    menu->list.selected = MIN_OF(menu->list.selected, (int32_t)menu->rows.count - 1);
}
