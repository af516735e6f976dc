#include "frontend/ui/line/dialog.h"

#include "frontend/ui/event.h"
#include "frontend/ui/widgets/button.h"

enum { COLUMNS = 88, FRAME_ROWS = 6 };

dialog_answer dialog_draw(ui_state *ui, const dialog_face *face, ui_rect *body) {
    const int32_t line = ui->font.height;
    const int32_t cell = ui->font.width;
    *body = inset(ui_overlay(ui, COLUMNS * cell, (face->rows + FRAME_ROWS) * line), 2 * cell, line);
    ui_text(ui, cut_top(body, 2 * line), COLOUR_ACCENT, "%s", face->title);
    ui_rect buttons = cut_bottom(body, 3 * line / 2);
    cut_bottom(body, line / 2);
    char label[64];
    PRINT_TO(label, "%s (Enter)", face->accept);
    const bool accepted = button_draw(ui, &buttons, label, true);
    const bool closed = button_draw(ui, &buttons, "Close (Esc)", false);
    return accepted ? DIALOG_ACCEPT : closed ? DIALOG_CLOSE : DIALOG_NOTHING;
}

dialog_answer dialog_key(int32_t code) {
    return code == KEY_ENTER || code == ' ' ? DIALOG_ACCEPT
           : code == KEY_ESCAPE             ? DIALOG_CLOSE
                                            : DIALOG_NOTHING;
}

void dialog_paragraph(const ui_state *ui, ui_rect *body, uint32_t colour, const char *text) {
    const int32_t height = ui_paragraph(ui, *body, colour, text, true);
    cut_top(body, height + ui->font.height / 2);
}
