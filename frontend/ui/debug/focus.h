/* Which of the debugger's panels has the keys, and which code shows. */
#ifndef FRONTEND_UI_DEBUG_FOCUS_H
#define FRONTEND_UI_DEBUG_FOCUS_H

#include "frontend/ui/debug/view.h"

/* Brings it to the front, and gives it the focus if it takes keys. The stepping keys follow the
 * code that last had the focus. */
void focus_on(debug_view *view, panel_id panel);
void focus_move(debug_view *view, bool backwards);

/* The panel of the code that the stepping keys step. */
panel_id focus_code(const debug_view *view);
void focus_next_level(debug_view *view);
void focus_other_code(debug_view *view);
void focus_on_address(debug_view *view, uint16_t address, bool is_chip8);

/* Refreshes the scene. At a stop it falls back on disassembly, or comes back to the source. */
void focus_follow_machine(debug_view *view);

#endif
