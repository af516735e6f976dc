#include "frontend/ui/touch.h"

#include <stdlib.h>

enum { ROWS_TO_A_NOTCH = 3 }; /* as lists scroll, so that they keep up with the finger */
static const double LONG_TAP_SECONDS = 0.5;

static mouse_events lift(const touch_state *touch, ui_point point, double now) {
    const int32_t button = now - touch->since >= LONG_TAP_SECONDS ? MOUSE_RIGHT : MOUSE_LEFT;
    if (touch->stage == TOUCH_RESTING)
        return (mouse_events){{{EVENT_MOUSE_DOWN, .point = touch->from, .button = button},
                               {EVENT_MOUSE_UP, .point = touch->from, .button = button}},
                              2};
    return (mouse_events){{{EVENT_MOUSE_UP, .point = point}}, touch->stage == TOUCH_DRAGGING};
}

static mouse_events slide(touch_state *touch, ui_point point, ui_font font) {
    const int32_t across = abs(point.x - touch->from.x);
    const int32_t up = touch->from.y - point.y;
    if (touch->stage == TOUCH_RESTING && across > font.height / 2 && across > abs(up)) {
        touch->stage = TOUCH_DRAGGING;
        return (mouse_events){
            {{EVENT_MOUSE_DOWN, .point = touch->from}, {EVENT_MOUSE_MOVE, .point = point}}, 2};
    }
    if (touch->stage == TOUCH_DRAGGING)
        return (mouse_events){{{EVENT_MOUSE_MOVE, .point = point}}, 1};
    if (abs(up) > font.height / 2)
        touch->stage = TOUCH_SCROLLING;
    const int32_t notch = ROWS_TO_A_NOTCH * font.height;
    const int32_t notches = notch > 0 ? up / notch : 0;
    touch->from.y -= notches * notch;
    return (mouse_events){{{EVENT_WHEEL, .notches = notches}}, notches != 0};
}

mouse_events touch_follow(touch_state *touch, const ui_event *event, ui_font font, double now) {
    if (touch->stage == TOUCH_NONE && event->kind == EVENT_FINGER_DOWN) {
        *touch = (touch_state){TOUCH_RESTING, event->finger, event->point, now};
        return (mouse_events){{{EVENT_MOUSE_MOVE, .point = event->point}}, 1};
    }
    if (touch->stage == TOUCH_NONE || event->finger != touch->finger)
        return (mouse_events){0};
    if (event->kind == EVENT_FINGER_MOVE)
        return slide(touch, event->point, font);
    const mouse_events last = lift(touch, event->point, now);
    touch->stage = TOUCH_NONE;
    return last;
}
