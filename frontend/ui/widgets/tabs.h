/* The titles of things that share one place. A title on its own is a plain heading. */
#ifndef FRONTEND_UI_WIDGETS_TABS_H
#define FRONTEND_UI_WIDGETS_TABS_H

#include "frontend/ui/draw.h"

/* Takes its room from the left of `row`. Returns the tab that was clicked, or else `count`. */
size_t tabs_draw(ui_state *ui, ui_rect *row, const char *const *titles, size_t count, size_t front);

/* How many of them go in a row so wide; at least one. */
size_t tabs_that_fit(const ui_state *ui, int32_t width, const char *const *titles, size_t count);

#endif
