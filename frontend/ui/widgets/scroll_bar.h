/* An upright scroll bar. Its thumb can be dragged, and a click beside it brings it there. */
#ifndef FRONTEND_UI_WIDGETS_SCROLL_BAR_H
#define FRONTEND_UI_WIDGETS_SCROLL_BAR_H

#include "frontend/ui/draw.h"

/* Zeroed, it is at the top. */
typedef struct {
    int32_t first; /* row that is shown */
    bool dragged;
    int32_t grip; /* how far down the thumb it is held */
} scroll_bar;

/* For `count` rows, of which `shown` fit. If they all do, there is no bar. */
void scroll_bar_draw(scroll_bar *bar, ui_state *ui, ui_rect track, int32_t shown, int32_t count);

/* A scroll bar that goes to the selected row whenever that changes. */
typedef struct {
    scroll_bar bar;
    int32_t followed;
} following_bar;

/* Takes its room from the right of `area`, and returns the first row in sight. */
int32_t following_bar_draw(following_bar *state, ui_state *ui, ui_rect *area, int32_t row_height,
                           int32_t count, int32_t selected);

#endif
