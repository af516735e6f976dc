/* Dividing the window up. Everything is in the display's own pixels. */
#ifndef FRONTEND_UI_LAYOUT_H
#define FRONTEND_UI_LAYOUT_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int32_t x, y;
} ui_point;

typedef struct {
    int32_t x, y, w, h;
} ui_rect;

/* Each takes a strip off the area, and returns the strip. */
ui_rect cut_top(ui_rect *area, int32_t size);
ui_rect cut_bottom(ui_rect *area, int32_t size);
ui_rect cut_left(ui_rect *area, int32_t size);
ui_rect cut_right(ui_rect *area, int32_t size);

ui_rect inset(ui_rect area, int32_t across, int32_t down);
ui_rect centred(ui_rect area, int32_t width, int32_t height);

/* Moved, and if need be made smaller, so that all of it is inside `bounds`. */
ui_rect kept_within(ui_rect area, ui_rect bounds);

bool contains(ui_rect area, ui_point point);

#endif
