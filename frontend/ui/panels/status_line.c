/* The three LEDs, the program, the monitor, the speed, and hints that can be clicked. */
#include "frontend/ui/panels/panels.h"
#include "frontend/ui/widgets/progress_bar.h"

enum { LEAST_NAME_COLUMNS = 10 };

static const struct {
    action_id action;
    const char *word;
    bool is_for_debugger;
} hints[] = {
    {ACTION_MENU, "menu", false}, {ACTION_DEBUGGER, "close", true}, {ACTION_HELP, "help", false}};

static ui_rect draw_led(const ui_state *ui, ui_rect row, const char *label, bool lit) {
    const ui_rect place = cut_left(&row, 2 * ui->font.width);
    ui_disc(ui, (ui_point){place.x + ui->font.width * 2 / 3, place.y + place.h / 2},
            ui->font.width * 5 / 8, lit ? 0xFF3B30 : 0x46201E);
    return ui_text(ui, row, COLOUR_DIM, "%s  ", label);
}

ui_rect leds_draw(const ui_state *ui, ui_rect row, vip_leds leds) {
    row = draw_led(ui, row, "PWR", leds.power);
    row = draw_led(ui, row, "Q", leds.q);
    return draw_led(ui, row, "TAPE", leds.tape);
}

/* What does not fit is left out. */
static void draw_from_right(const ui_state *ui, ui_rect *row, uint32_t colour, const char *text) {
    if (ui_text_width(ui, text) > row->w)
        return;
    ui_text(ui, cut_right(row, ui_text_width(ui, text)), colour, "%s", text);
    cut_right(row, 2 * ui->font.width);
}

static action_id draw_hints(ui_state *ui, ui_rect *row, ui_rect strip, bool debugging) {
    action_id clicked = ACTION_NONE;
    for (size_t i = 0; i < COUNT_OF(hints) && !ui->is_touched; i++) {
        char text[32];
        PRINT_TO(text, "%.12s %s", WITH_HOST_KEYS(ui, action_rows[hints[i].action].key_name),
                 hints[i].word);
        const int32_t width = ui_text_width(ui, text);
        if ((hints[i].is_for_debugger && !debugging) || width > row->w)
            continue;
        const ui_rect target = {row->x + row->w - width - ui->font.width, strip.y,
                                width + 2 * ui->font.width, strip.h};
        const bool hovered = ui_hovers(ui, target);
        if (hovered)
            ui_fill(ui, target, COLOUR_HOVER);
        draw_from_right(ui, row, hovered ? COLOUR_TEXT : COLOUR_DIM, text);
        if (ui_take_click(ui, target))
            clicked = hints[i].action;
    }
    return clicked;
}

static void draw_rewind(ui_state *ui, ui_rect row, rewind_gauge gauge) {
    const uint32_t tenths = (gauge.history - gauge.left) / (VIP_CYCLES_PER_SECOND / 10);
    const uint32_t whole = gauge.history / (VIP_CYCLES_PER_SECOND / 10);
    row = ui_text(ui, row, COLOUR_AMBER, "Back %u:%02u.%u of %u:%02u.%u  ", tenths / 600,
                  tenths / 10 % 60, tenths % 10, whole / 600, whole / 10 % 60, whole % 10);
    progress_bar_draw(ui, row, COLOUR_AMBER, &gauge.left, gauge.history);
}

action_id status_line_draw(ui_state *ui, ui_rect strip, const status_line *status) {
    ui_fill(ui, strip, COLOUR_PANEL);
    ui_rect row =
        leds_draw(ui, centred(strip, strip.w - 2 * ui->font.width, ui->font.height), status->leds);
    char speed[16];
    PRINT_TO(speed, "%3d%%", status->percent);
    const action_id clicked = draw_hints(ui, &row, strip, status->debugging);
    if (status->rewind.history > 0) {
        draw_rewind(ui, row, status->rewind);
        return clicked;
    }
    draw_from_right(ui, &row, COLOUR_TEXT, status->running ? speed : "paused");
    if (row.w >= ui_text_width(ui, status->monitor) + LEAST_NAME_COLUMNS * ui->font.width)
        draw_from_right(ui, &row, COLOUR_ACCENT, status->monitor);
    if (status->run_switch_down)
        draw_from_right(ui, &row, COLOUR_AMBER, "RUN down");
    ui_text(ui, row, COLOUR_TEXT, "%s%s", status->loading ? "Loading " : "", status->program);
    return clicked;
}
