/* The keypad on screen. */
#include "frontend/ui/panels/panels.h"

int32_t keypad_draw(const ui_state *ui, ui_rect area, keyboard_map keyboard, keypad_marks marks) {
    const int32_t gap = MAX_OF(area.h / 60, 1);
    int32_t pointed = -1;
    for (int32_t place = 0; place < VIP_KEYS; place++) {
        const int32_t key = hex_digit(KEYPAD_LEGENDS[place]) & 15;
        const ui_rect cell = {area.x + place % 4 * (area.w / 4), area.y + place / 4 * (area.h / 4),
                              area.w / 4, area.h / 4};
        const bool lit = marks.lit >> key & 1;
        ui_rect face = inset(cell, gap, gap);
        pointed = ui_hovers(ui, cell) ? key : pointed;
        ui_fill(ui, face,
                marks.down >> key & 1 ? COLOUR_SELECTED
                : lit                 ? COLOUR_LIT_KEY
                : pointed == key      ? COLOUR_HOVER
                                      : COLOUR_RAISED);
        if (marks.outlined >> key & 1)
            ui_outline(ui, face, COLOUR_ACCENT);
        if (face.h >= 2 * ui->font.height) {
            face = centred(face, face.w, 2 * ui->font.height);
            ui_text_centred(ui, cut_bottom(&face, ui->font.height), lit ? COLOUR_TEXT : COLOUR_DIM,
                            keyboard_name_at(keyboard, (size_t)place));
        }
        ui_text_centred(ui, face, COLOUR_AMBER, (const char[]){KEYPAD_LEGENDS[place], '\0'});
    }
    return pointed;
}
