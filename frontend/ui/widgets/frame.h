/* A titled ground for a part of a screen. */
#ifndef FRONTEND_UI_WIDGETS_FRAME_H
#define FRONTEND_UI_WIDGETS_FRAME_H

#include "frontend/ui/draw.h"

/* Leaves in `area` what is inside, and returns the room beside the
 * title. */
ui_rect frame_draw(const ui_state *ui, ui_rect *area, const char *title);

#endif
