/* The three LEDs, the program, the monitor and the speed. */
#include "frontend/ui/panels/panels.h"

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

static void draw_from_right(const ui_state *ui, ui_rect *row, uint32_t colour, const char *text) {
    ui_text(ui, cut_right(row, ui_text_width(ui, text)), colour, "%s", text);
    cut_right(row, 2 * ui->font.width);
}

void status_line_draw(const ui_state *ui, ui_rect *area, const status_line *status) {
    const ui_rect bar = cut_bottom(area, 3 * ui->font.height / 2);
    ui_fill(ui, bar, COLOUR_PANEL);
    ui_rect row =
        leds_draw(ui, centred(bar, bar.w - 2 * ui->font.width, ui->font.height), status->leds);
    char speed[16];
    PRINT_TO(speed, "%3d%%", status->percent);
    draw_from_right(ui, &row, COLOUR_DIM, status->hints);
    draw_from_right(ui, &row, COLOUR_TEXT, status->running ? speed : "paused");
    draw_from_right(ui, &row, COLOUR_ACCENT, status->monitor);
    if (status->run_switch_down)
        draw_from_right(ui, &row, COLOUR_AMBER, "RUN down");
    ui_text(ui, row, COLOUR_TEXT, "%s%s", status->loading ? "Loading " : "", status->program);
}
