/* The families, and the cases of the chosen one. */
#include "frontend/ui/timing/parts.h"
#include "frontend/ui/widgets/button.h"
#include "frontend/ui/widgets/frame.h"
#include "frontend/ui/widgets/picker.h"
#include "frontend/ui/widgets/table.h"

enum { NAME_COLUMNS = 10, TITLE_COLUMNS = 24, CYCLES_COLUMNS = 17, MARK_COLUMNS = 8 };
enum { FIGURE_LINES = 3, MOST_CASE_LINES = 6, MOST_CASE_COLUMNS = 64 };

/* What the sources do. */
static const char *const MARKS[VERDICT_COUNT] = {"agree", "differ", "MISMATCH", "none"};

uint32_t colour_of_verdict(timing_verdict verdict) {
    static const uint32_t colours[VERDICT_COUNT] = {COLOUR_GREEN, COLOUR_AMBER, COLOUR_RED,
                                                    COLOUR_DIM};
    return colours[verdict];
}

static timing_request draw_filter(const timing_frame *frame, ui_rect row) {
    ui_state *ui = frame->ui;
    text_field filter = frame->sheet->filter;
    if (filter.text[0]) {
        ui_rect end = cut_right(&row, 7 * ui->font.width);
        if (button_draw(ui, &end, "Clear", false))
            return (timing_request){.wish = TIMING_CLEAR_FILTER};
    }
    ui_fill(ui, row, COLOUR_BACK);
    const bool clicked = ui_take_click(ui, row);
    row = inset(row, ui->font.width / 2, 0);
    text_field_draw(&filter, ui, row, frame->is_focused);
    if (!filter.text[0])
        ui_text(ui, inset(row, ui->font.width, 0), COLOUR_FAINT, "type to filter: FX33, draw");
    return (timing_request){.wish = clicked ? TIMING_EDIT_FILTER : TIMING_NOTHING};
}

timing_request families_draw(timing_frame frame) {
    ui_state *ui = frame.ui;
    const timing_worksheet *sheet = frame.sheet;
    ui_rect beside = frame_draw(ui, &frame.area, "Instructions");
    beside.h = ui->font.height;
    const timing_request asked = draw_filter(&frame, beside);
    const int32_t columns = frame.area.w / ui->font.width - 1;
    const bool has_titles = columns >= NAME_COLUMNS + TITLE_COLUMNS + CYCLES_COLUMNS + MARK_COLUMNS;
    ui_table table = {
        cut_top(&frame.area, ui->font.height),
        {NAME_COLUMNS, has_titles ? TITLE_COLUMNS : TABLE_FIT, CYCLES_COLUMNS, TABLE_REST}};
    table_row(&table, ui,
              (table_cell[]){{"", 0}, {"", 0}, {"Cycles", COLOUR_DIM}, {"Sources", COLOUR_DIM}});
    if (sheet->shown.count == 0)
        ui_text(ui, frame.area, COLOUR_DIM, "Nothing matches.");
    const picker_rows rows = picker_draw(frame.bar, ui, frame.area, (int32_t)sheet->shown.count,
                                         sheet->family, frame.is_focused);
    table.area = rows.area;
    for (int32_t i = rows.first; i < rows.end; i++) {
        const digest_family *family = worksheet_shown(sheet, i);
        table_row(&table, ui,
                  (table_cell[]){{family->name, COLOUR_TEXT},
                                 {has_titles ? family->title : "", COLOUR_DIM},
                                 {digest_cycles(family).text, COLOUR_TEXT},
                                 {MARKS[family->verdict], colour_of_verdict(family->verdict)}});
    }
    return rows.clicked >= 0 ? (timing_request){TIMING_PICK_FAMILY, .index = rows.clicked} : asked;
}

static void draw_figures(const ui_state *ui, ui_rect area, const digest_case *one) {
    for (const timing_row *row = one->rows; row < one->rows + one->count; row++) {
        char text[200];
        if (row->verdict == VERDICT_UNDOCUMENTED)
            PRINT_TO(text, "No figure has been published%s%s.", row->why ? ", and " : "",
                     row->why ? row->why : "");
        else if (row->verdict == VERDICT_MATCH)
            PRINT_TO(text, "%s says %u, as measured.", row->source, row->documented);
        else
            PRINT_TO(text, "%s says %u, not %u: %s.", row->source, row->documented,
                     row->measured.cycles, digest_reason(row));
        cut_top(&area, ui_paragraph(ui, area, colour_of_verdict(row->verdict), text, true));
    }
}

int32_t cases_height(const ui_state *ui, const timing_worksheet *sheet) {
    const int32_t cases = (int32_t)MIN_OF(worksheet_family(sheet)->cases.count, MOST_CASE_LINES);
    return (3 + cases + FIGURE_LINES) * ui->font.height;
}

timing_request cases_draw(timing_frame frame) {
    ui_state *ui = frame.ui;
    const digest_family *family = worksheet_family(frame.sheet);
    ui_text(ui, frame_draw(ui, &frame.area, family->name), COLOUR_TEXT, "%s", family->title);
    ui_text(ui, cut_top(&frame.area, ui->font.height), colour_of_verdict(family->verdict), "%s",
            digest_opinions(family).text);
    const ui_rect figures = cut_bottom(&frame.area, FIGURE_LINES * ui->font.height);
    if (frame.sheet->is_edited)
        ui_paragraph(ui, figures, COLOUR_DIM,
                     "The operands are changed, so no published figure applies.", true);
    else
        draw_figures(ui, figures, &family->cases.items[frame.sheet->one]);
    const picker_rows rows = picker_draw(frame.bar, ui, frame.area, (int32_t)family->cases.count,
                                         frame.sheet->one, frame.is_focused);
    ui_table table = {rows.area, {TABLE_REST, 8, MARK_COLUMNS}};
    table.area.w = MIN_OF(table.area.w, MOST_CASE_COLUMNS * ui->font.width);
    for (int32_t i = rows.first; i < rows.end; i++) {
        const digest_case *one = &family->cases.items[i];
        const measurement *m = &one->rows->measured;
        char cycles[16];
        PRINT_TO(cycles, m->finished ? "%6u" : "     -", m->cycles);
        table_row(&table, ui,
                  (table_cell[]){{digest_case_name(m).text, COLOUR_TEXT},
                                 {cycles, COLOUR_TEXT},
                                 {MARKS[one->verdict], colour_of_verdict(one->verdict)}});
    }
    return (timing_request){rows.clicked >= 0 ? TIMING_PICK_CASE : TIMING_NOTHING,
                            .index = rows.clicked};
}
