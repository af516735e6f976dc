/* The keypad on screen. */
#include "frontend/ui/panels/panels.h"

static ui_rect cell_of(ui_rect area, int32_t place) {
    return (ui_rect){area.x + place % 4 * (area.w / 4), area.y + place / 4 * (area.h / 4),
                     area.w / 4, area.h / 4};
}

int32_t keypad_key_at(ui_rect area, ui_point point) {
    for (int32_t place = 0; place < VIP_KEYS; place++)
        if (contains(cell_of(area, place), point))
            return hex_digit(KEYPAD_LEGENDS[place]);
    return -1;
}

int32_t keypad_draw(const ui_state *ui, ui_rect area, keyboard_map keyboard, keypad_marks marks) {
    const int32_t gap = MAX_OF(area.h / 60, 1);
    int32_t pointed = -1;
    ui_state legends = *ui;
    if (ui->is_touched) /* with no host's key to name, there is room */
        ui_fit_font(&legends, area.h / 24, area.h);
    for (int32_t place = 0; place < VIP_KEYS; place++) {
        const int32_t key = hex_digit(KEYPAD_LEGENDS[place]) & 15;
        const ui_rect cell = cell_of(area, place);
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
        if (!ui->is_touched && face.h >= 2 * ui->font.height) {
            face = centred(face, face.w, 2 * ui->font.height);
            ui_text_centred(ui, cut_bottom(&face, ui->font.height), lit ? COLOUR_TEXT : COLOUR_DIM,
                            keyboard_name_at(keyboard, (size_t)place));
        }
        ui_text_centred(&legends, face, COLOUR_AMBER, (const char[]){KEYPAD_LEGENDS[place], '\0'});
    }
    return pointed;
}
