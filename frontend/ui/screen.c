/* The window's layout. */
#include "frontend/sdl/window.h"

/* The text is sized so that about this much fits. */
enum { COLUMNS = 100, ROWS = 28, LEAST_CELL_WIDTH = 6 };

static void draw_notice(window *w, SDL_Rect area) {
    static const uint32_t colours[] = {
        [REPORT_NOTE] = COLOUR_TEXT, [REPORT_WARNING] = COLOUR_AMBER, [REPORT_ERROR] = COLOUR_RED};
    ui_state *ui = &w->ui;
    const int32_t pad = ui->font.width;
    area = inset(area, pad, pad);
    area.w = MIN_OF(area.w, ui_text_width(ui, w->notice.text) + 2 * pad);
    const int32_t height = ui_paragraph(ui, inset(area, pad, 0), 0, w->notice.text, false);
    const SDL_Rect box = cut_top(&area, height + pad);
    ui_tint(ui, box, COLOUR_RAISED, 240);
    ui_paragraph(ui, inset(box, pad, pad / 2), colours[w->notice.level], w->notice.text, true);
}

static void draw_machine(window *w, SDL_Rect *area) {
    ui_state *ui = &w->ui;
    const int32_t cell = MAX_OF(MIN_OF(area->w / COLUMNS, area->h / ROWS / 2), LEAST_CELL_WIDTH);
    if (w->view.open)
        view_fit_font(ui);
    else
        font_fit(&ui->font, cell, INT16_MAX);
    draw_status_line(w, area);
    if (w->shows_deck)
        draw_deck(w, area);
    if (!w->view.open && w->settings.values[SETTING_SHOW_KEYPAD])
        draw_clickable_keypad(w, area);
    if (w->view.open)
        view_draw(w, *area);
    else
        picture_draw(&w->picture, ui, *area);
}

void window_draw(window *w) {
    ui_state *ui = &w->ui;
    SDL_GetRendererOutputSize(ui->renderer, &ui->bounds.w, &ui->bounds.h);
    const bool had_input = ui->clicked || ui->wheel;
    const bool menu_has_mouse = w->menu.page != MENU_CLOSED;
    const SDL_Point mouse = ui->mouse;
    if (menu_has_mouse)
        ui->mouse = (SDL_Point){-1, -1};
    ui_fill(ui, ui->bounds, COLOUR_BACK);
    SDL_Rect area = ui->bounds;
    draw_machine(w, &area);
    ui->mouse = mouse;
    if (w->shows_help)
        draw_help(w, ui->bounds);
    if (menu_has_mouse)
        menu_draw(w, ui->bounds);
    if (w->notice.text[0])
        draw_notice(w, area);
    SDL_RenderPresent(ui->renderer);
    if (!ui->mouse_down)
        holders_release_device(&w->holders, w->session, DEVICE_MOUSE);
    ui->clicked = false;
    ui->wheel = 0;
    w->stale = had_input || w->redraws > 0; /* what the input did has yet to be shown */
    w->redraws -= w->redraws > 0;
}
