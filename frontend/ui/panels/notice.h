/* The latest message, shown for a while. */
#ifndef FRONTEND_UI_PANELS_NOTICE_H
#define FRONTEND_UI_PANELS_NOTICE_H

#include "frontend/ui/draw.h"
#include "vip/base/message.h"

typedef struct {
    char text[512];
    report_level level;
    double until;
    bool is_past; /* the user has done something since */
    bool changed; /* since it was drawn */
} window_notice;

/* A graver one that is still new stays, until the user does something else. */
void notice_show(window_notice *notice, double now, report_level level, const char *text);
void notice_expire(window_notice *notice, double now);

/* Of its box, with the text broken to fit that width. Zero if there is no notice. */
ui_point notice_size(const window_notice *notice, const ui_state *ui, int32_t width);
void notice_draw(window_notice *notice, const ui_state *ui, ui_rect box);

#endif
