/* The program's saved states, as cards with a picture, a date, and buttons to load and save. */
#ifndef FRONTEND_UI_MENU_SLOT_GRID_H
#define FRONTEND_UI_MENU_SLOT_GRID_H

#include "frontend/ui/actions.h"
#include "frontend/ui/host.h"
#include "frontend/ui/panels/picture.h"

enum { SAVE_SLOTS = 9 };

/* Zeroed, the first slot's Load is selected. */
typedef struct {
    slot_preview previews[SAVE_SLOTS];
    picture_view pictures[SAVE_SLOTS];
    uint32_t selected; /* from 0 on; the keys that save and load use it too */
    bool is_on_save;
} slot_grid;

static inline uint32_t slot_grid_number(const slot_grid *grid) {
    return grid->selected + 1;
}

void slot_grid_read(slot_grid *grid, const ui_files *files, const user_settings *settings);

/* Each returns what is to be done with the selected slot, or ACTION_NONE. */
action_id slot_grid_key(slot_grid *grid, ui_key key);
action_id slot_grid_draw(slot_grid *grid, ui_state *ui, ui_rect area);

#endif
