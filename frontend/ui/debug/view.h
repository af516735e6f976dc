/* The debugger's screen. It keeps the scene up to date, hands it to the panels, and does what they
 * ask for through the engine's commands. */
#ifndef FRONTEND_UI_DEBUG_VIEW_H
#define FRONTEND_UI_DEBUG_VIEW_H

#include "frontend/ui/debug/dock.h"
#include "frontend/ui/host.h"
#include "vip/session/session.h"

/* Zeroed, it has never been opened. */
typedef struct {
    bool open;
    const session *session;
    debugger *engine;
    const ui_host *host;
    user_settings *settings;
    debug_scene scene;
    panel_dock dock;
    context_menu menu;
    live_profile profile;
    char sought[80];     /* in the source */
    bool prefers_source; /* disassembly shows only while there is no source for what runs */
    bool awaits_dump;    /* the engine's next line starts with an address to show */
    action_id action;    /* that has been asked for, and is the caller's to do */
} debug_view;

/* Stops the machine; closing lets it go on. The host and the settings must outlast the view. */
void view_open(debug_view *view, session *s, const ui_host *host, user_settings *settings);
void view_close(debug_view *view);
void view_free(debug_view *view);

/* Shows a line from the engine. */
void view_say(debug_view *view, debug_channel channel, const char *line);

void view_say_error(debug_view *view, const char *text);

void view_show_profile(debug_view *view);
void view_obey(debug_view *view, const debug_request *asked);

/* Each returns whether it took the event. */
bool view_key(debug_view *view, const ui_event *event);
bool view_text(debug_view *view, const ui_event *event);

/* The caller has filled in the scene's picture and keyboard. */
void view_draw(debug_view *view, ui_state *ui, ui_rect area);

#endif
