/* The context menus that several panels have in common. */
#ifndef FRONTEND_UI_DEBUG_OFFERS_H
#define FRONTEND_UI_DEBUG_OFFERS_H

#include "frontend/ui/debug/panel.h"

/* For a byte of memory or a V register, by its name or address. */
void offer_byte(const panel_frame *frame, const char *name);

/* For what `print` would take. */
void offer_watching(const panel_frame *frame, const char *value);

/* For an instruction or a line. `prefix` is "c" for a CHIP-8 address, and `stop` may be NULL. */
void offer_stopping(const panel_frame *frame, const char *prefix, const char *where,
                    const debug_stop *stop);

/* What a click in the gutter does. */
debug_request toggling_stop(const char *prefix, const char *where, const debug_stop *stop);

/* The mark in the gutter, which is faint under the mouse where there is no stop. */
void draw_stop_mark(const ui_state *ui, ui_rect gutter, const debug_stop *stop);

#endif
