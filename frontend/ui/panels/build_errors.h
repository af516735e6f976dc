/* The errors in source that did not build. */
#ifndef FRONTEND_UI_PANELS_BUILD_ERRORS_H
#define FRONTEND_UI_PANELS_BUILD_ERRORS_H

#include "cdp1802/asm/asm.h"
#include "frontend/ui/widgets/list.h"

/* "2 errors in prog.asm; the old program stays" */
void build_errors_heading(const ui_state *ui, ui_rect row, const assembly *build);

/* Returns the error that was clicked, or NULL. */
const asm_message *build_errors_draw(list_state *list, ui_state *ui, ui_rect area,
                                     const assembly *build);

/* Both of those, in a strip that takes its room from the bottom of `area`. */
const asm_message *build_errors_strip(list_state *list, ui_state *ui, ui_rect *area,
                                      const assembly *build);

#endif
