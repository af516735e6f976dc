/* The overlay that shows which key does what. */
#include "frontend/ui/actions.h"

enum { WIDTH = 78, KEYPAD_WIDTH = 36, KEY_NAME_WIDTH = 12, LEAST_ROWS = 16 };

static void draw_keypad_help(window *w, SDL_Rect area) {
    ui_state *ui = &w->ui;
    const int32_t line = ui->font.height;
    ui_text(ui, cut_top(&area, 3 * line / 2), COLOUR_ACCENT, "VIP keypad, and your keys");
    draw_keypad(w, cut_top(&area, 11 * line), (keypad_marks){0});
    cut_top(&area, line / 2);
    ui_paragraph(ui, area, COLOUR_DIM,
                 board_is_fitted(session_machine(w->session), BOARD_VP580)
                     ? "The second keypad lies on 7890, UIOP, JKL; and M,./"
                     : "Drop a program or a tape on the window to run it.",
                 true);
}

void draw_help(window *w, SDL_Rect area) {
    ui_state *ui = &w->ui;
    const int32_t line = ui->font.height;
    int32_t rows = 0;
    for (size_t i = 0; i < ACTION_COUNT; i++)
        rows += window_actions[i].key_name != NULL;
    ui_tint(ui, area, 0, 160);
    SDL_Rect panel = centred(area, MIN_OF(WIDTH * ui->font.width, area.w),
                             MIN_OF((MAX_OF(rows, LEAST_ROWS) + 2) * line, area.h));
    ui_fill(ui, panel, COLOUR_PANEL);
    ui_outline(ui, panel, COLOUR_HOVER);
    w->shows_help &= !ui_take_click(ui, area);
    panel = inset(panel, 2 * ui->font.width, line);
    draw_keypad_help(w, inset(cut_left(&panel, KEYPAD_WIDTH * ui->font.width), ui->font.width, 0));
    cut_left(&panel, 2 * ui->font.width);
    for (const window_action *action = window_actions; action < window_actions + ACTION_COUNT;
         action++)
        if (action->key_name && panel.h >= line) {
            SDL_Rect row = cut_top(&panel, line);
            ui_text(ui, cut_left(&row, KEY_NAME_WIDTH * ui->font.width), COLOUR_ACCENT, "%s",
                    action->key_name);
            ui_text(ui, row, COLOUR_TEXT, "%s", action->label);
        }
}
