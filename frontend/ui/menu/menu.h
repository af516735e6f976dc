/* The Esc menu: a list that the keyboard, the mouse and a controller can all work. */
#ifndef FRONTEND_UI_MENU_MENU_H
#define FRONTEND_UI_MENU_MENU_H

#include "frontend/ui/draw.h"

struct window;

typedef enum {
    MENU_CLOSED,
    MENU_MAIN,
    MENU_OPEN,
    MENU_INSERT,
    MENU_DECK,
    MENU_RECENT,
    MENU_STATES,
    MENU_TIME,
    MENU_CAPTURE,
    MENU_BOARDS,
    MENU_CONTROLS,
    MENU_SETTINGS
} menu_page;

typedef struct menu_row menu_row;

/* `step` is -1 for the left arrow, and otherwise 1. */
typedef void menu_handler(struct window *w, const menu_row *row, int32_t step);

struct menu_row {
    char label[256];
    char value[64];
    menu_handler *choose;
    size_t argument;
    bool adjustable; /* the arrows change it */
    bool toggles;    /* between so few values that a held arrow changes it only once */
};

typedef struct {
    menu_page page;
    file_path title;
    LIST_OF(menu_row) rows;
    int32_t selected, first_shown;
    bool follows_mouse;
    file_path folder; /* that the browser shows */
} menu_state;

void menu_open(struct window *w, menu_page page);
void menu_close(struct window *w);
void menu_key(struct window *w, SDL_Keycode key, bool repeated);
void menu_draw(struct window *w, SDL_Rect area);
void menu_free(menu_state *menu);

/* For the pages. */
menu_row *menu_add(menu_state *menu, const char *label, const char *value, menu_handler *choose,
                   size_t argument);
void menu_fill_page(struct window *w);
void menu_fill_browser(struct window *w);
void menu_fill_settings(struct window *w);
void menu_fill_controls(struct window *w);
void menu_fill_boards(struct window *w);
void menu_add_slot(struct window *w);

#endif
