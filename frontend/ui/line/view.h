/* The overlay for real hardware, which either listens or plays. While it is open it has the keys
 * and the mouse, and the machine stands still. */
#ifndef FRONTEND_UI_LINE_VIEW_H
#define FRONTEND_UI_LINE_VIEW_H

#include "frontend/ui/line/listen_panel.h"
#include "frontend/ui/line/play_panel.h"
#include "vip/session/session.h"

/* It starts zeroed, but for its first two members. */
typedef struct {
    const line_host *line;
    const message_sink *messages;
    enum { LINE_CLOSED, LINE_LISTENS, LINE_PLAYS } use;
    line_take take;
    listen_panel listening;
    play_panel playing;
    file_path devices[LINE_DIRECTIONS]; /* those that the user has chosen, or "" */
    int64_t shown_tick;
    file_path wanted; /* a capture that the user has asked to open, until the owner empties it */
} line_view;

static inline bool line_is_open(const line_view *view) {
    return view->use != LINE_CLOSED;
}

/* Each of these tells the user if it cannot. */
void line_view_listen(line_view *view);
void line_view_offer_bytes(line_view *view, const char *name, const uint8_t *bytes, size_t size);
void line_view_offer_program(line_view *view, const session *s);

/* A capture is kept. */
void line_view_close(line_view *view);

/* Keeps up with the device. Returns whether that needs drawing. */
bool line_view_step(line_view *view);

void line_view_key(line_view *view, int32_t code);
void line_view_draw(line_view *view, ui_state *ui);

#endif
