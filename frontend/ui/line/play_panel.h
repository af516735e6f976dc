/* "Play to a real VIP": the keys to press there, and how far the program has been played. */
#ifndef FRONTEND_UI_LINE_PLAY_PANEL_H
#define FRONTEND_UI_LINE_PLAY_PANEL_H

#include "frontend/ui/line/dialog.h"
#include "vip/base/path.h"
#include "vip/tape/playout.h"

typedef struct {
    file_path name;
    tape_playout playout;
    enum { PLAY_READY, PLAY_RUNNING, PLAY_STOPPED, PLAY_DONE } state;
    double share; /* that has been played */
} play_panel;

dialog_answer play_panel_draw(const play_panel *panel, ui_state *ui, const char *device);

#endif
