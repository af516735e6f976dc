/* Which panels the debugger has, and where they go. Every panel starts out in the source's room.
 * Then, one after another, panels take a strip of a room for their own; those that find no space
 * stay where they are, as tabs. */
#ifndef FRONTEND_UI_DEBUG_ARRANGEMENT_H
#define FRONTEND_UI_DEBUG_ARRANGEMENT_H

#include "frontend/ui/debug/panel.h"

/* Tab visits those that take keys, in this order. A room is known by the panel that it is made for.
 */
typedef enum {
    PANEL_SOURCE,
    PANEL_CHIP8_CODE,
    PANEL_CPU_CODE,
    PANEL_INTERPRETER,
    PANEL_ERRORS,
    PANEL_PICTURE,
    PANEL_CPU,
    PANEL_CHIP8,
    PANEL_STOPS,
    PANEL_BOARD,
    PANEL_CYCLES,
    PANEL_MEMORY,
    PANEL_PINS,
    PANEL_PROFILE,
    PANEL_CONSOLE,
    PANEL_COUNT
} panel_id;

typedef struct {
    const char *name; /* in the settings */
    const debug_panel *panel;
} named_panel;

extern const named_panel named_panels[PANEL_COUNT];

typedef enum { SHAPE_WIDE, SHAPE_LARGE, SHAPE_TALL, SHAPE_COUNT } window_shape;

/* What the user has changed, for one shape of window. Zeroed, nothing. */
typedef struct {
    struct {
        int32_t size; /* of its room, in columns or rows; 0 leaves it to the window */
        bool is_moved;
        panel_id moved_to;
        bool is_in_front;
    } panels[PANEL_COUNT];
} arrangement;

/* The edge between a room and the one that it was taken from. */
typedef struct {
    panel_id room;
    ui_rect edge;
    bool is_upright;
    int32_t far_side;  /* the x or y of the room's other edge */
    int32_t direction; /* in which the room grows: 1 or -1 */
    int32_t most;
} splitter;

typedef struct {
    panel_id room_of[PANEL_COUNT]; /* PANEL_COUNT for one that does not apply */
    ui_rect rooms[PANEL_COUNT];
    splitter splitters[PANEL_COUNT];
    size_t splitter_count;
} floor_plan;

/* What a window grows towards. */
extern const ui_point USUAL_WIDE_SIZE, USUAL_TALL_SIZE;

/* `size` is the setting. A small window has smaller text. */
void arrangement_choose_font(ui_state *ui, int32_t size);
window_shape arrangement_shape(const ui_state *ui);
floor_plan arrange(const arrangement *wishes, const debug_scene *scene, const ui_state *ui,
                   ui_rect area);

/* The room's size, if the splitter were at that point. */
int32_t splitter_size_at(const splitter *split, ui_font font, ui_point point);

#endif
