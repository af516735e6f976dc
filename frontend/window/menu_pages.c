/* What each page of the menu offers. */
#include "frontend/window/actions.h"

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
    add_action(w, ACTION_HELP);
    add_action(w, ACTION_QUIT);
}

static void fill_deck(window *w) {
    w->menu.title = path_format("Tape");
    add_action(w, ACTION_DECK);
    for (action_id id = ACTION_TAPE_INSERT; id <= ACTION_TAPE_RECORD; id++)
        add_action(w, id);
}

void menu_fill_page(window *w) {
    switch (w->menu.page) {
    case MENU_CLOSED: return;
    case MENU_MAIN: fill_main(w); return;
    case MENU_OPEN:
    case MENU_INSERT: menu_fill_browser(w); return;
    case MENU_DECK: fill_deck(w); break;
    }
    add_link(w, "Back", MENU_MAIN);
}
