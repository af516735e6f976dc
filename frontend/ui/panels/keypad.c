/* The keypad on screen. */
#include "frontend/sdl/window.h"

int32_t draw_keypad(window *w, SDL_Rect area, keypad_marks marks) {
    ui_state *ui = &w->ui;
    const int32_t gap = MAX_OF(area.h / 60, 1);
    int32_t pointed = -1;
    for (int32_t place = 0; place < VIP_KEYS; place++) {
        const int32_t key = hex_digit(KEYPAD_LEGENDS[place]) & 15;
        const SDL_Rect cell = {area.x + place % 4 * (area.w / 4), area.y + place / 4 * (area.h / 4),
                               area.w / 4, area.h / 4};
        const bool lit = marks.lit >> key & 1;
        SDL_Rect face = inset(cell, gap, gap);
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
                            keypad_host_key_name(w, (size_t)place));
        }
        ui_text_centred(ui, face, COLOUR_AMBER, (const char[]){KEYPAD_LEGENDS[place], '\0'});
    }
    return pointed;
}

void draw_clickable_keypad(window *w, SDL_Rect *area) {
    const int32_t side = MIN_OF(area->w / 4, area->h);
    const keypad_marks marks = {.down = session_machine(w->session)->keypad.down,
                                .lit = key_watch_polled(&w->watch)};
    const SDL_Rect place = centred(cut_right(area, side), side, side);
    const int32_t pointed = draw_keypad(w, place, marks);
    if (pointed >= 0 && ui_take_click(&w->ui, place))
        holders_press(&w->holders, w->session, (key_holder){.device = DEVICE_MOUSE},
                      (uint8_t)pointed);
}
