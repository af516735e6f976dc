/* Which panels the debugger has, and where they go in a wide window and in an upright one. */
#ifndef FRONTEND_UI_DEBUG_ARRANGEMENT_H
#define FRONTEND_UI_DEBUG_ARRANGEMENT_H

#include "frontend/ui/debug/panel.h"

typedef enum {
    AT_TOOLBAR,
    AT_PICTURE,
    AT_CPU,
    AT_CHIP8,
    AT_BOARD,
    AT_CHIP8_CODE,
    AT_CPU_CODE,
    AT_PINS,
    AT_CYCLES,
    AT_BUDGET,
    AT_MEMORY,
    AT_CONSOLE,
    AT_EXPLANATION,
    AT_COUNT
} panel_place;

typedef struct {
    const debug_panel *panel;
    panel_place place;
} placed_panel;

/* Tab visits those that take keys, in this order. Those with the same room share it by tabs. */
extern const placed_panel placed_panels[];
extern const size_t placed_panel_count;

/* The sizes of window that the two layouts are made for. */
extern const ui_point USUAL_WIDE_SIZE, USUAL_TALL_SIZE;

void arrangement_fit_font(ui_state *ui);
void arrange(const ui_state *ui, ui_rect area, ui_rect rooms[AT_COUNT]);

#endif
