/* The cycles that some instructions take. */
#ifndef FRONTEND_UI_DEBUG_CODE_COST_H
#define FRONTEND_UI_DEBUG_CODE_COST_H

#include "frontend/ui/debug/panel.h"

enum { COST_COLUMNS = 6 };

/* Zeroed, there is no instruction yet. */
typedef struct {
    uint32_t cycles, probes;
    double share; /* of the program's time, if it is being profiled */
    bool has_share;
    bool waits, is_unknown;
} code_cost;

/* Adds what memory holds from `address` on. CHIP-8 is measured there and then, on a copy of the
 * machine with its registers as they are. */
void cost_add(code_cost *cost, const debug_scene *scene, asm_language language, uint16_t address,
              uint32_t size);

/* Takes its room from the right of `row`. */
void cost_draw(const code_cost *cost, const ui_state *ui, ui_rect *row, debug_request *asked);

#endif
