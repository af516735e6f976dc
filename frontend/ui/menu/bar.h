/* The menu bar: a title for each group of actions, and the menu that has dropped from one. */
#ifndef FRONTEND_UI_MENU_BAR_H
#define FRONTEND_UI_MENU_BAR_H

#include "frontend/ui/actions.h"
#include "frontend/ui/widgets/popup.h"

/* Zeroed, it is closed. */
typedef struct {
    ui_popup popup;
    action_group group;          /* whose menu is open, if one is */
    ui_rect titles[GROUP_COUNT]; /* as last laid out */
} menu_bar;

static inline bool bar_is_open(const menu_bar *bar) {
    return popup_is_open(&bar->popup);
}

void bar_close(menu_bar *bar);

/* Alt and a title's first letter open its menu, which then has every plain key. Returns whether it
 * took the key. */
bool bar_key(menu_bar *bar, const action_switches *switches, ui_key key, action_id *chosen);

/* Takes the titles' room from the left of `strip`. */
void bar_lay_out(menu_bar *bar, const ui_state *ui, ui_rect *strip);

/* Call after all that its menu may cover. Returns what was chosen, or ACTION_NONE. */
action_id bar_draw(menu_bar *bar, ui_state *ui, const action_switches *switches);

#endif
