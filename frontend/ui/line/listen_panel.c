#include "frontend/ui/line/listen_panel.h"

#include "frontend/ui/event.h"

enum { ROWS = 15, TIME_COLUMNS = 8, LEVEL_COLUMNS = 8, HOT_DB = -6 };

static const uint32_t verdict_colours[] = {[HEARS_NOTHING] = COLOUR_DIM,
                                           [HEARS_SOUND] = COLOUR_TEXT,
                                           [HEARS_TAPE] = COLOUR_GREEN,
                                           [HEARS_FAINT_TAPE] = COLOUR_AMBER,
                                           [HEARS_CLIPPING] = COLOUR_RED};

dialog_answer listen_panel_key(listen_panel *panel, int32_t code) {
    panel->rows_back += (code == KEY_UP) - (code == KEY_DOWN);
    return dialog_key(code);
}

static int32_t width_at(ui_rect bar, double decibels) {
    return (int32_t)(bar.w * meter_share(decibels));
}

/* Two marks bound the levels that are good. */
static void draw_meter(const ui_state *ui, ui_rect row, const listener_status *status) {
    const level_meter *meter = &status->meter;
    const uint32_t seconds = (uint32_t)status->seconds;
    ui_text(ui, cut_left(&row, TIME_COLUMNS * ui->font.width), COLOUR_TEXT, "%u:%02u", seconds / 60,
            seconds % 60);
    ui_text(ui, cut_right(&row, LEVEL_COLUMNS * ui->font.width), COLOUR_TEXT, "%4d dB",
            (int)meter->decibels);
    const bool is_good = meter->decibels >= METER_FAINT_DB && meter->decibels <= HOT_DB;
    ui_fill(ui, row, COLOUR_RAISED);
    ui_fill(ui, (ui_rect){row.x, row.y, width_at(row, meter->decibels), row.h},
            meter->clips ? COLOUR_RED
            : is_good    ? COLOUR_GREEN
                         : COLOUR_AMBER);
    ui_fill(ui, (ui_rect){row.x + width_at(row, METER_FAINT_DB), row.y, 2, row.h}, COLOUR_PANEL);
    ui_fill(ui, (ui_rect){row.x + width_at(row, HOT_DB), row.y, 2, row.h}, COLOUR_PANEL);
}

static void draw_verdict(const ui_state *ui, ui_rect row, const listener_status *status) {
    cut_left(&row, TIME_COLUMNS * ui->font.width);
    row = ui_text(ui, row, verdict_colours[status->verdict], "%s",
                  listener_verdict_text(status->verdict));
    if (status->meter.clipped_seconds > 0 && !status->meter.clips)
        ui_text(ui, row, COLOUR_AMBER, " (%.1f seconds have clipped)",
                status->meter.clipped_seconds);
}

static void draw_programs(listen_panel *panel, ui_state *ui, ui_rect area, const line_take *take) {
    const tape_contents *contents = listener_contents(take->listener);
    const int32_t count = (int32_t)contents->recordings.count;
    const int32_t shown = CLAMP(area.h / ui->font.height, 0, count);
    const int32_t hidden = count - shown;
    ui_fill(ui, area, COLOUR_BACK);
    if (count == 0)
        ui_text_centred(ui, area, COLOUR_DIM, "Each program appears here soon after it ends.");
    const int32_t back = panel->rows_back - ui_take_wheel(ui, area);
    panel->rows_back = CLAMP(back, 0, hidden);
    const int32_t first = hidden - panel->rows_back;
    for (int32_t i = first; i < first + shown; i++)
        ui_text(ui, cut_top(&area, ui->font.height),
                tape_damaged_bytes(&contents->recordings.items[i]) ? COLOUR_RED : COLOUR_TEXT, "%s",
                take_describe(take, (size_t)i).text);
}

dialog_answer listen_panel_draw(listen_panel *panel, ui_state *ui, const line_take *take,
                                const char *device) {
    const int32_t line = ui->font.height;
    const listener_status status = listener_status_of(take->listener);
    ui_rect body;
    const dialog_answer answer = dialog_draw(
        ui, &(dialog_face){"Listen to a tape", "Stop and open it", ROWS, device}, &body);
    dialog_paragraph(ui, &body, COLOUR_TEXT,
                     "Connect the deck, or the VIP's tape output, to the sound input, and play.");
    draw_meter(ui, cut_top(&body, line), &status);
    cut_top(&body, line / 4);
    draw_verdict(ui, cut_top(&body, 3 * line / 2), &status);
    ui_text(ui, cut_bottom(&body, line), COLOUR_DIM, "All of it is kept in %s",
            take->input.capture.text);
    cut_bottom(&body, line / 2);
    draw_programs(panel, ui, body, take);
    return answer;
}
