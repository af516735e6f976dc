/* The three LEDs, the program, the monitor and the speed. */
#include "frontend/sdl/window.h"

static void draw_led(ui_state *ui, SDL_Rect *row, const char *label, bool lit) {
    const SDL_Rect place = cut_left(row, 2 * ui->font.width);
    ui_disc(ui, (SDL_Point){place.x + ui->font.width * 2 / 3, place.y + place.h / 2},
            ui->font.width * 5 / 8, lit ? 0xFF3B30 : 0x46201E);
    *row = ui_text(ui, *row, COLOUR_DIM, "%s  ", label);
}

void draw_leds(window *w, SDL_Rect *row) {
    draw_led(&w->ui, row, "PWR", w->gauges.leds.power);
    draw_led(&w->ui, row, "Q", w->gauges.leds.q);
    draw_led(&w->ui, row, "TAPE", w->gauges.leds.tape);
}

static void draw_from_right(ui_state *ui, SDL_Rect *row, uint32_t colour, const char *text) {
    ui_text(ui, cut_right(row, ui_text_width(ui, text)), colour, "%s", text);
    cut_right(row, 2 * ui->font.width);
}

void draw_status_line(window *w, SDL_Rect *area) {
    ui_state *ui = &w->ui;
    const session *s = w->session;
    const SDL_Rect bar = cut_bottom(area, 3 * ui->font.height / 2);
    ui_fill(ui, bar, COLOUR_PANEL);
    SDL_Rect row = centred(bar, bar.w - 2 * ui->font.width, ui->font.height);
    draw_leds(w, &row);
    char speed[16];
    snprintf(speed, sizeof speed, "%3d%%", w->gauges.percent);
    draw_from_right(ui, &row, COLOUR_DIM,
                    w->view.open ? "F9 breakpoint  F12 close  Esc menu" : "F1 help  Esc menu");
    draw_from_right(ui, &row, COLOUR_TEXT, window_is_running(w) ? speed : "paused");
    draw_from_right(ui, &row, COLOUR_ACCENT, s->monitor.title);
    if (s->timeline.machine.cpu.mode == CDP1802_RESET)
        draw_from_right(ui, &row, COLOUR_AMBER, "RUN down");
    ui_text(ui, row, COLOUR_TEXT, "%s%s", s->loading ? "Loading " : "",
            path_name(s->program->name.text));
}
