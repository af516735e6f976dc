/* A finger does the mouse's work. A tap is a click, and a long one a right click. A stroke up or
 * down turns the wheel, and one across drags. */
#ifndef FRONTEND_UI_TOUCH_H
#define FRONTEND_UI_TOUCH_H

#include "frontend/ui/canvas.h"
#include "frontend/ui/event.h"

/* Zeroed, no finger is down. Only the first counts. */
typedef struct {
    enum { TOUCH_NONE, TOUCH_RESTING, TOUCH_SCROLLING, TOUCH_DRAGGING } stage;
    int32_t finger;
    ui_point from; /* while scrolling, where the last notch was */
    double since;
} touch_state;

typedef struct {
    ui_event items[2];
    size_t count;
} mouse_events;

mouse_events touch_follow(touch_state *touch, const ui_event *event, ui_font font, double now);

#endif
