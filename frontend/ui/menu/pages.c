/* What each page of the menu offers. */
#include "frontend/host/recent_files.h"
#include "frontend/ui/actions.h"

static void run_action(window *w, const menu_row *row, int32_t step) {
    (void)step;
    const window_action *action = &window_actions[row->argument];
    menu_close(w);
    action->run(w);
    if (action->release)
        action->release(w);
}

static void add_action(window *w, action_id id) {
    const window_action *action = &window_actions[id];
    char value[32];
    snprintf(value, sizeof value, "%s%s", action->is_on && action->is_on(w) ? "on  " : "",
             action->key_name ? action->key_name : "");
    menu_add(&w->menu, action->label, value, run_action, id);
}

static void go_to_page(window *w, const menu_row *row, int32_t step) {
    (void)step;
    menu_open(w, (menu_page)row->argument);
}

static void add_link(window *w, const char *label, menu_page page) {
    menu_add(&w->menu, label, page > MENU_MAIN ? "\u203A" : "Esc", go_to_page, page);
}

static void fill_main(window *w) {
    w->menu.title = path_format("cosmac");
    add_link(w, "Continue", MENU_CLOSED);
    add_action(w, ACTION_OPEN);
    add_action(w, ACTION_RESET);
    add_action(w, ACTION_RESTART);
    add_action(w, ACTION_MONITOR);
    add_action(w, ACTION_DEBUGGER);
    add_link(w, "Tape", MENU_DECK);
    add_link(w, "Recent files", MENU_RECENT);
    add_link(w, "Saved states", MENU_STATES);
    add_link(w, "Pause, speed and rewind", MENU_TIME);
    add_link(w, "Screenshots and recordings", MENU_CAPTURE);
    add_link(w, "Boards", MENU_BOARDS);
    add_link(w, "Arrows and controller", MENU_CONTROLS);
    add_link(w, "Settings", MENU_SETTINGS);
    add_action(w, ACTION_HELP);
    add_action(w, ACTION_QUIT);
}

static void fill_actions(window *w, const char *title, action_id first, action_id last) {
    w->menu.title = path_format("%s", title);
    for (action_id id = first; id <= last; id++)
        add_action(w, id);
}

static void open_recent(window *w, const menu_row *row, int32_t step) {
    (void)step;
    name_list paths = recent_files();
    if (row->argument < paths.count)
        window_take_file(w, paths.items[row->argument], false);
    names_free(&paths);
}

static void fill_recent(window *w) {
    name_list paths = recent_files();
    w->menu.title = path_format("Recent files");
    for (size_t i = 0; i < paths.count; i++)
        menu_add(&w->menu, path_name(paths.items[i]), "", open_recent, i);
    names_free(&paths);
}

void menu_fill_page(window *w) {
    switch (w->menu.page) {
    case MENU_CLOSED: return;
    case MENU_MAIN: fill_main(w); return;
    case MENU_OPEN:
    case MENU_INSERT: menu_fill_browser(w); return;
    case MENU_DECK:
        add_action(w, ACTION_DECK);
        fill_actions(w, "Tape", ACTION_TAPE_INSERT, ACTION_TAPE_RECORD);
        break;
    case MENU_RECENT: fill_recent(w); break;
    case MENU_STATES:
        menu_add_slot(w);
        fill_actions(w, "Saved states", ACTION_SAVE_SLOT, ACTION_SAVE_FILE);
        break;
    case MENU_TIME: fill_actions(w, "Pause, speed and rewind", ACTION_PAUSE, ACTION_REWIND); break;
    case MENU_CAPTURE:
        fill_actions(w, "Screenshots and recordings", ACTION_SCREENSHOT, ACTION_RECORD_INPUT);
        break;
    case MENU_BOARDS: menu_fill_boards(w); break;
    case MENU_CONTROLS: menu_fill_controls(w); break;
    case MENU_SETTINGS: menu_fill_settings(w); break;
    }
    add_link(w, "Back", MENU_MAIN);
}
