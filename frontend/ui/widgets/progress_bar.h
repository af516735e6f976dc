/* How far something has come. */
#ifndef FRONTEND_UI_WIDGETS_PROGRESS_BAR_H
#define FRONTEND_UI_WIDGETS_PROGRESS_BAR_H

#include "frontend/ui/draw.h"

/* Returns whether it was clicked, and then sets `position` to the place of the click. */
bool progress_bar_draw(ui_state *ui, ui_rect area, uint32_t colour, uint32_t *position,
                       uint32_t length);

#endif
