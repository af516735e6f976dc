/* The case's operands, each a field between two buttons. */
#include <string.h>

#include "frontend/ui/timing/parts.h"
#include "frontend/ui/widgets/button.h"
#include "frontend/ui/widgets/frame.h"

enum { BOX_COLUMNS = 6, BUTTONS_COLUMNS = 7, DECIMAL_COLUMNS = 5 };

static bool shows_decimal(const worksheet_field *field) {
    return field->operand.name[0] == 'V' || strcmp(field->operand.name, "DT") == 0;
}

static int32_t width_of(const ui_state *ui, const worksheet_field *field) {
    return ui_text_width(ui, field->operand.name) +
           (2 + BOX_COLUMNS + BUTTONS_COLUMNS + (shows_decimal(field) ? DECIMAL_COLUMNS : 0)) *
               ui->font.width;
}

static timing_request draw_field(ui_state *ui, ui_rect row, const worksheet_field *field,
                                 bool is_focused, bool is_fresh) {
    const int32_t cell = ui->font.width;
    const bool is_unheld = !field->typed.text[0] && !field->is_wrong;
    timing_request asked = {.step = -ui_take_wheel(ui, row)};
    row = ui_text(ui, row, COLOUR_DIM, "%s ", field->operand.name);
    asked.step -= button_draw(ui, &row, "-", false);
    const ui_rect box = cut_left(&row, BOX_COLUMNS * cell);
    ui_fill(ui, box, is_focused && is_fresh ? COLOUR_SELECTED : COLOUR_BACK);
    if (is_focused || field->is_wrong)
        ui_outline(ui, box, field->is_wrong ? COLOUR_RED : COLOUR_ACCENT);
    const bool clicked = ui_take_click(ui, box);
    text_field typed = field->typed;
    if (is_unheld)
        ui_text_centred(ui, box, COLOUR_FAINT, "none");
    else
        text_field_draw(&typed, ui, (ui_rect){box.x + cell / 2, box.y, box.w, box.h},
                        is_focused && !is_fresh);
    cut_left(&row, cell / 2);
    asked.step += button_draw(ui, &row, "+", false);
    if (shows_decimal(field) && !field->is_wrong)
        ui_text(ui, row, COLOUR_DIM, "#%d", field->operand.value);
    asked.wish = asked.step ? TIMING_NUDGE_FIELD : clicked ? TIMING_PICK_FIELD : TIMING_NOTHING;
    return asked;
}

/* Fields flow from line to line. Each place is relative to the top left. */
static int32_t lay_out(const ui_state *ui, const timing_worksheet *sheet, int32_t width,
                       ui_rect *places) {
    const int32_t pitch = 5 * ui->font.height / 4;
    ui_point at = {0, 0};
    for (int32_t i = 0; i < sheet->field_count; i++) {
        const int32_t needed = width_of(ui, &sheet->fields[i]);
        if (at.x > 0 && at.x + needed > width)
            at = (ui_point){0, at.y + pitch};
        places[i] = (ui_rect){at.x, at.y, needed, ui->font.height};
        at.x += needed;
    }
    return at.y + pitch;
}

timing_request operands_draw(ui_state *ui, ui_rect *area, const timing_worksheet *sheet,
                             int32_t focus, bool is_fresh) {
    ui_rect places[COUNT_OF(sheet->fields)];
    const int32_t height = lay_out(ui, sheet, area->w - 2 * ui->font.width, places);
    ui_rect inside = cut_top(area, height + 3 * ui->font.height / 2);
    ui_text(ui, frame_draw(ui, &inside, "Operands"), COLOUR_DIM, "%s",
            sheet->is_edited ? "changed; hex, or decimal after #" : "hex, or decimal after #");
    timing_request asked = {0};
    for (int32_t i = 0; i < sheet->field_count; i++) {
        const ui_rect place = {inside.x + places[i].x, inside.y + places[i].y, places[i].w,
                               places[i].h};
        const timing_request one = draw_field(ui, place, &sheet->fields[i], i == focus, is_fresh);
        if (one.wish != TIMING_NOTHING)
            asked = (timing_request){one.wish, i, one.step};
    }
    return asked;
}
