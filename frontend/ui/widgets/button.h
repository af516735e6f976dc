/* A push button, as wide as its label. */
#ifndef FRONTEND_UI_WIDGETS_BUTTON_H
#define FRONTEND_UI_WIDGETS_BUTTON_H

#include "frontend/ui/draw.h"

/* Takes its room from the left of `row`. Returns whether it was clicked. */
bool button_draw(ui_state *ui, ui_rect *row, const char *label, bool lit);

/* Buttons fill a row, and then take another from the top of the area. */
typedef struct {
    ui_rect *area, row;
} button_rows;

/* A row that has room for it. */
ui_rect *button_row_for(const ui_state *ui, button_rows *rows, const char *label);

#endif
