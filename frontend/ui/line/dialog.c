#include "frontend/ui/line/dialog.h"

#include "frontend/ui/event.h"
#include "frontend/ui/widgets/button.h"

enum { COLUMNS = 88, FRAME_ROWS = 6 };

dialog_answer dialog_draw(ui_state *ui, const dialog_face *face, ui_rect *body) {
    const int32_t line = ui->font.height;
    const int32_t cell = ui->font.width;
    const int32_t rows = (ui_is_narrow(ui) ? 2 : 1) * face->rows;
    *body = inset(ui_overlay(ui, COLUMNS * cell, (rows + FRAME_ROWS) * line), 2 * cell, line);
    ui_text(ui, cut_top(body, 2 * line), COLOUR_ACCENT, "%s", face->title);
    ui_rect buttons = cut_bottom(body, 3 * line / 2);
    cut_bottom(body, line / 2);
    char label[64];
    PRINT_TO(label, "%s (Enter)", face->accept);
    dialog_answer answer = button_draw(ui, &buttons, label, true) ? DIALOG_ACCEPT : DIALOG_NOTHING;
    if (button_draw(ui, &buttons, "Close (Esc)", false))
        answer = DIALOG_CLOSE;
    if (!face->device)
        return answer;
    if (button_draw(ui, &buttons, "Device (Tab)", false))
        answer = DIALOG_NEXT_DEVICE;
    ui_text(ui, centred(buttons, buttons.w, line), COLOUR_DIM, "%s",
            *face->device ? face->device : "the system's usual one");
    return answer;
}

dialog_answer dialog_key(int32_t code) {
    switch (code) {
    case KEY_ENTER:
    case ' ': return DIALOG_ACCEPT;
    case KEY_ESCAPE: return DIALOG_CLOSE;
    case KEY_TAB: return DIALOG_NEXT_DEVICE;
    default: return DIALOG_NOTHING;
    }
}

void dialog_paragraph(const ui_state *ui, ui_rect *body, uint32_t colour, const char *text) {
    const int32_t height = ui_paragraph(ui, *body, colour, text, true);
    cut_top(body, height + ui->font.height / 2);
}
