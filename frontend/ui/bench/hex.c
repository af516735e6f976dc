/* The selected program's bytes, coloured by how they were come by. */
#include "frontend/ui/bench/parts.h"
#include "vip/tape/damage.h"

enum { WIDE_COLUMNS = 54 };

static void draw_byte(ui_state *ui, ui_rect cell, const bench_scene *scene, uint32_t address,
                      bench_request *asked) {
    const tape_byte *byte = &scene->program->bytes[address];
    char text[4];
    PRINT_TO(text, "%02X", byte->value);
    if (address == scene->address)
        ui_fill(ui, cell, COLOUR_SELECTED);
    if (byte->state != TAPE_BYTE_GOOD)
        ui_tint(ui, inset(cell, 1, 1), colour_of_state(byte->state), 120);
    if (address == scene->address)
        ui_outline(ui, cell, COLOUR_TEXT);
    ui_text_centred(
        ui, cell, byte->value || byte->state != TAPE_BYTE_GOOD ? COLOUR_TEXT : COLOUR_FAINT, text);
    if (ui_take_click(ui, cell))
        *asked = (bench_request){BENCH_PICK_BYTE, scene->index, .address = address};
    if (ui_hovers(ui, cell))
        PRINT_TO(asked->hint, "%04X, at %s: %s. Click it, then type two hex digits to set it",
                 address, tape_time_text(byte->seconds).text, tape_fault_name(byte->state));
}

bench_request hex_draw(hex_state *state, ui_state *ui, ui_rect area, const bench_scene *scene) {
    bench_request asked = {0};
    const ui_rect heading = frame_draw(ui, &area, "Bytes");
    const uint32_t across = state->across = area.w >= WIDE_COLUMNS * ui->font.width ? 16 : 8;
    ui_text(ui,
            ui_text(ui, ui_text(ui, heading, COLOUR_RED, "damaged "), COLOUR_ACCENT, "repaired "),
            COLOUR_AMBER, "set");
    const int32_t first = following_bar_draw(&state->scroll, ui, &area, ui->font.height,
                                             (int32_t)(scene->program->size / across),
                                             (int32_t)(scene->address / across));
    for (uint32_t at = (uint32_t)first * across;
         at < scene->program->size && area.h >= ui->font.height; at += across) {
        ui_rect row = ui_text(ui, cut_top(&area, ui->font.height), COLOUR_DIM, "%04X ", at);
        for (uint32_t i = 0; i < across; i++)
            draw_byte(ui, cut_left(&row, 3 * ui->font.width), scene, at + i, &asked);
    }
    return asked;
}
