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

static void add_action(menu_state *menu, const menu_scene *scene, action_id id) {
    const action_switches *switches = &scene->switches;
    if (!action_is_offered(id, switches))
        return;
    char value[32];
    PRINT_TO(value, "%s%.20s", switches->on[id] ? "on  " : "",
             WITH_HOST_KEYS(scene, action_key_name(id, switches)));
    add(menu, action_rows[id].label, value, ROW_ACTION, id);
    menu->rows.items[menu->rows.count - 1].is_dim = switches->idle[id];
}

static const char *const titles[MENU_GROUP] = {[MENU_CLOSED] = "",
                                               [MENU_MAIN] = "cosmac",
                                               [MENU_FILES] = "",
                                               [MENU_RECENT] = "Recent files",
                                               [MENU_STATES] = "",
                                               [MENU_BOARDS] = "Boards",
                                               [MENU_CONTROLS] = "Arrows and controller",
                                               [MENU_SETTINGS] = "Settings"};

static void fill_main(menu_state *menu, const menu_scene *scene) {
    add(menu, "Continue", "Esc", ROW_PAGE, MENU_CLOSED);
    for (action_id id = 0; id < ACTION_COUNT; id++)
        if (action_rows[id].is_at_hand)
            add_action(menu, scene, id);
    for (action_group group = 0; group < GROUP_COUNT; group++)
        add(menu, group_titles[group], "\u203A", ROW_PAGE, MENU_GROUP + group);
    add_action(menu, scene, ACTION_QUIT);
}

static void fill_group(menu_state *menu, const menu_scene *scene, action_group group) {
    menu->title = path_format("%s", group_titles[group]);
    for (action_id id = 0; id < ACTION_COUNT; id++)
        if (action_rows[id].group == group)
            add_action(menu, scene, id);
}

static void add_entry(menu_state *menu, const folder_entry *entry) {
    const file_browser *browser = &menu->browser;
    if (!browser_lets_through(browser, entry->name))
        return;
    if (!browser->filter.text[0] && strcmp(entry->name, browser->marked.text) == 0)
        menu->list.selected = (int32_t)menu->rows.count;
    char size[32] = "";
    const bool large = entry->size >= 100000;
    if (entry->kind == ENTRY_FILE)
        PRINT_TO(size, "%lld %s", (long long)entry->size / (large ? 1024 : 1), large ? "KB" : "B ");
    add(menu, entry->name, entry->kind == ENTRY_FOLDER ? "folder" : size, ROW_FILE, 0);
}

static void fill_browser(menu_state *menu) {
    const folder_listing *entries = &menu->browser.entries;
    menu->title = path_format("%s", menu->browser.title);
    if (browser_lets_through(&menu->browser, ".."))
        add(menu, "..", "up", ROW_FILE, 0);
    for (size_t i = 0; i < entries->count; i++)
        if (entries->items[i].kind == ENTRY_FOLDER)
            add_entry(menu, &entries->items[i]);
    for (size_t i = 0; i < entries->count; i++)
        if (entries->items[i].kind != ENTRY_FOLDER)
            add_entry(menu, &entries->items[i]);
    if (menu->rows.count == 0) {
        add(menu, "No name here has that in it", "", ROW_FILTER, 0);
        menu->rows.items[0].is_dim = true;
    }
}

static void fill_recent(menu_state *menu, const ui_files *files) {
    name_list paths = files->recent_files();
    for (uint32_t i = 0; i < paths.count; i++)
        add(menu, path_name(paths.items[i]), "", ROW_RECENT, i);
    names_free(&paths);
}

static void fill_states(menu_state *menu, const menu_scene *scene) {
    menu->title = path_format("Saved states; %s and %s use the marked one",
                              WITH_HOST_KEYS(scene, action_rows[ACTION_SAVE_SLOT].key_name),
                              WITH_HOST_KEYS(scene, action_rows[ACTION_LOAD_SLOT].key_name));
    slot_grid_read(&menu->slots, scene->files, scene->settings);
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
    menu->title = path_format("%s", menu->page < MENU_GROUP ? titles[menu->page] : "");
    switch (menu->page) {
    case MENU_CLOSED: break;
    case MENU_MAIN: fill_main(menu, scene); break;
    case MENU_FILES: fill_browser(menu); break;
    case MENU_RECENT: fill_recent(menu, scene->files); break;
    case MENU_STATES: fill_states(menu, scene); break;
    case MENU_BOARDS: fill_boards(menu, &scene->session->timeline.machine); break;
    case MENU_CONTROLS: fill_controls(menu, &scene->controls); break;
    case MENU_SETTINGS: fill_settings(menu, scene->settings); break;
    default: fill_group(menu, scene, (action_group)(menu->page - MENU_GROUP)); break;
    }
    if (menu->page >= MENU_RECENT)
        add(menu, "Back", "Esc", ROW_BACK, 0);
    menu->list.selected = MIN_OF(menu->list.selected, (int32_t)menu->rows.count - 1);
}

void menu_free(menu_state *menu) {
    free(menu->rows.items);
    browser_free(&menu->browser);
}
