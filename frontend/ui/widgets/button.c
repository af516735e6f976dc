#include "frontend/ui/widgets/button.h"

bool button_draw(ui_state *ui, ui_rect *row, const char *label, bool lit) {
    const ui_rect area = cut_left(row, ui_text_width(ui, label) + 3 * ui->font.width / 2);
    cut_left(row, ui->font.width / 2);
    ui_fill(ui, area, lit ? COLOUR_SELECTED : ui_hovers(ui, area) ? COLOUR_HOVER : COLOUR_RAISED);
    ui_text_centred(ui, area, COLOUR_TEXT, label);
    return ui_take_click(ui, area);
}

ui_rect *button_row_for(const ui_state *ui, button_rows *rows, const char *label) {
    if (ui_text_width(ui, label) + ui->font.width > rows->row.w)
        rows->row = inset(cut_top(rows->area, 7 * ui->font.height / 4), ui->font.width / 4,
                          ui->font.height / 6);
    return &rows->row;
}
