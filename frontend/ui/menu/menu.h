/* The Esc menu: pages of rows that the keyboard, the mouse and a controller can all work. */
#ifndef FRONTEND_UI_MENU_MENU_H
#define FRONTEND_UI_MENU_MENU_H

#include "frontend/ui/actions.h"
#include "frontend/ui/menu/browser.h"
#include "frontend/ui/menu/slot_grid.h"
#include "frontend/ui/widgets/list.h"
#include "vip/session/session.h"

typedef enum {
    MENU_CLOSED,
    MENU_MAIN,
    MENU_FILES,
    MENU_RECENT,
    MENU_STATES,
    MENU_BOARDS,
    MENU_CONTROLS,
    MENU_SETTINGS,
    MENU_GROUP /* and one more for each action_group */
} menu_page;

/* The arrows change the kinds from ROW_SETTING on. */
typedef enum {
    ROW_PAGE,
    ROW_BACK,
    ROW_ACTION,
    ROW_FILE,
    ROW_FOLDER_ABOVE, /* a part of the browser's path */
    ROW_FILTER,       /* it has changed */
    ROW_RECENT,
    ROW_BOARD,
    ROW_SLOT, /* `which` is the action */
    ROW_SETTING,
    ROW_CONTROL
} row_kind;

typedef struct {
    char label[256];
    char value[64];
    row_kind kind;
    uint32_t which; /* page, action, board and so on */
    bool is_dim;
} menu_row;

typedef struct {
    menu_page page;
    file_path title;
    LIST_OF(menu_row) rows;
    list_state list;
    bool is_under_main; /* so Esc goes back there */
    file_browser browser;
    slot_grid slots;
} menu_state;

typedef struct {
    int32_t step; /* 0 if nothing was chosen, -1 for the left arrow, and otherwise 1 */
    menu_row row;
} menu_choice;

menu_choice menu_key(menu_state *menu, ui_key key);
menu_choice menu_text(menu_state *menu, const char *text);
menu_choice menu_draw(menu_state *menu, ui_state *ui);

/* What the pages show. */
typedef struct {
    const session *session;
    const ui_files *files;
    const user_settings *settings;
    game_keys controls;
    action_switches switches;
    const ui_rewording *key_wording;
} menu_scene;

/* Makes the page's title and rows anew. */
void menu_fill(menu_state *menu, const menu_scene *scene);

void menu_free(menu_state *menu);

#endif
