/* The overlay that shows which key does what. */
#include "frontend/ui/panels/panels.h"
#include "frontend/ui/widgets/table.h"

enum { WIDTH = 78, KEYPAD_WIDTH = 36, KEY_NAME_WIDTH = 12, LEAST_ROWS = 16 };

bool help_draw(ui_state *ui, keyboard_map keyboard, bool has_second_keypad) {
    const int32_t line = ui->font.height;
    const int32_t cell = ui->font.width;
    int32_t rows = 0;
    for (size_t i = 0; i < ACTION_COUNT; i++)
        rows += action_rows[i].key_name != NULL;
    ui_rect box =
        inset(ui_overlay(ui, WIDTH * cell, (MAX_OF(rows, LEAST_ROWS) + 2) * line), 2 * cell, line);
    ui_rect left = inset(cut_left(&box, KEYPAD_WIDTH * cell), cell, 0);
    ui_text(ui, cut_top(&left, 3 * line / 2), COLOUR_ACCENT, "VIP keypad, and your keys");
    keypad_draw(ui, cut_top(&left, 11 * line), keyboard, (keypad_marks){0});
    cut_top(&left, line / 2);
    ui_paragraph(ui, left, COLOUR_DIM,
                 has_second_keypad ? "The second keypad lies on 7890, UIOP, JKL; and M,./"
                                   : "Drop a program or a tape on the window to run it.",
                 true);
    cut_left(&box, 2 * cell);
    ui_table table = {box, {KEY_NAME_WIDTH, TABLE_REST}};
    for (const action_row *row = action_rows; row < action_rows + ACTION_COUNT; row++)
        if (row->key_name)
            table_row(&table, ui,
                      (table_cell[]){{row->key_name, COLOUR_ACCENT}, {row->label, COLOUR_TEXT}});
    return ui_take_click(ui, ui->bounds);
}
