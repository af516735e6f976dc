#include "frontend/ui/line/play_panel.h"

#include <math.h>

#include "frontend/ui/widgets/progress_bar.h"

enum { ROWS = 12, BAR_STEPS = 10000 };

static void draw_steps(const tape_playout *playout, const ui_state *ui, ui_rect body) {
    const bool fits = playout_fits_monitor(playout);
    char keys[200];
    PRINT_TO(keys, "2. %s: %s.", fits ? "On the VIP" : "Take care", playout_advice(playout).text);
    dialog_paragraph(ui, &body, COLOUR_TEXT,
                     "1. Connect the sound output to the VIP's tape input, turn the computer's "
                     "volume well up, and silence other programs.");
    dialog_paragraph(ui, &body, fits ? COLOUR_AMBER : COLOUR_RED, keys);
    dialog_paragraph(ui, &body, COLOUR_TEXT,
                     fits ? "3. Press Play. " PLAYOUT_AFTERWARDS : "3. Press Play.");
}

static void draw_progress(const play_panel *panel, ui_state *ui, ui_rect *body) {
    static const char *const remarks[] = {[PLAY_READY] = "ready",
                                          [PLAY_STOPPED] = "stopped: set the VIP up again first",
                                          [PLAY_DONE] = "done"};
    const tape_playout *playout = &panel->playout;
    const playout_text progress = playout_progress(playout, panel->share * playout->seconds);
    const uint32_t colour = panel->state == PLAY_DONE ? COLOUR_GREEN : COLOUR_ACCENT;
    uint32_t position = (uint32_t)(panel->share * BAR_STEPS);
    ui_text(ui, cut_bottom(body, ui->font.height), colour, "%s",
            panel->state == PLAY_RUNNING ? progress.text : remarks[panel->state]);
    progress_bar_draw(ui, cut_bottom(body, ui->font.height), colour, &position, BAR_STEPS);
}

dialog_answer play_panel_draw(const play_panel *panel, ui_state *ui, const char *device) {
    const tape_playout *playout = &panel->playout;
    const dialog_face face = {"Play to a real VIP", panel->state == PLAY_RUNNING ? "Stop" : "Play",
                              ROWS, device};
    ui_rect body;
    const dialog_answer answer = dialog_draw(ui, &face, &body);
    ui_text(ui, cut_top(&body, 2 * ui->font.height), COLOUR_TEXT, "%s: %u page%s, %.0f seconds",
            panel->name.text, playout->pages, plural(playout->pages), ceil(playout->seconds));
    draw_progress(panel, ui, &body);
    draw_steps(playout, ui, body);
    return answer;
}
