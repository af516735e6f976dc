/* "Listen to a tape": the level of the sound input, and the programs that have come from it. */
#ifndef FRONTEND_UI_LINE_LISTEN_PANEL_H
#define FRONTEND_UI_LINE_LISTEN_PANEL_H

#include "frontend/ui/line/dialog.h"
#include "frontend/ui/line/take.h"

/* Zeroed, it shows the newest programs. */
typedef struct {
    int32_t rows_back;
} listen_panel;

/* The arrows scroll the list. */
dialog_answer listen_panel_key(listen_panel *panel, int32_t code);

dialog_answer listen_panel_draw(listen_panel *panel, ui_state *ui, const line_take *take,
                                const char *device);

#endif
