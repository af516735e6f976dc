/* The debugger's screen. It keeps the scene up to date, hands it to the panels, and does what they
 * ask for through the engine's commands. */
#ifndef FRONTEND_UI_DEBUG_VIEW_H
#define FRONTEND_UI_DEBUG_VIEW_H

#include "frontend/ui/debug/arrangement.h"

typedef struct {
    void *state;
    uint64_t raised; /* of panels that share a room, the one with the highest is in front */
} panel_slot;

/* Zeroed, it has never been opened. */
typedef struct {
    bool open;
    debugger *engine;
    debug_scene scene;
    uint64_t seen_clock, seen_changes, raisings;
    panel_slot *slots; /* one for each of placed_panels */
    size_t focus;
    bool awaits_dump; /* the engine's next line starts with an address to show */
} debug_view;

/* Stops the machine; closing lets it go on. */
void view_open(debug_view *view, debugger *engine);
void view_close(debug_view *view);
void view_free(debug_view *view);

/* Shows a line from the engine. */
void view_say(debug_view *view, debug_channel channel, const char *line);

/* Each returns whether it took the event. */
bool view_key(debug_view *view, const ui_event *event);
bool view_text(debug_view *view, const ui_event *event);

void view_draw(debug_view *view, ui_state *ui, ui_rect area, const picture_view *picture,
               keyboard_map keyboard);

#endif
