/* The panels in their rooms: frames, tabs that can be dragged to another room, and splitters. */
#ifndef FRONTEND_UI_DEBUG_DOCK_H
#define FRONTEND_UI_DEBUG_DOCK_H

#include "frontend/ui/debug/arrangement.h"

typedef enum { HOLDING_NOTHING, HOLDING_SPLITTER, HOLDING_TAB } dock_grip;

typedef struct {
    void *states[PANEL_COUNT];
    uint64_t raised[PANEL_COUNT], raisings; /* in a room, the highest is in front */
    panel_id focus;
    arrangement arrangements[SHAPE_COUNT];
    window_shape shape;
    dock_grip grip;
    panel_id held;
} panel_dock;

typedef struct {
    debug_request asked; /* by the panel under the mouse */
    panel_id clicked;    /* PANEL_COUNT if none was */
    bool shows[PANEL_COUNT];
    bool is_rearranged; /* the user has finished changing the arrangement for `shape` */
} dock_result;

void dock_create(panel_dock *dock);
void dock_free(panel_dock *dock);

static inline void dock_raise(panel_dock *dock, panel_id panel) {
    dock->raised[panel] = ++dock->raisings;
}

dock_result dock_draw(panel_dock *dock, const debug_scene *scene, context_menu *menu, ui_state *ui,
                      ui_rect area);

#endif
