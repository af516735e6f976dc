/* The case's cycles, by the 1802 instructions that ran. */
#include <string.h>

#include "frontend/ui/timing/parts.h"
#include "frontend/ui/widgets/button.h"
#include "frontend/ui/widgets/frame.h"
#include "frontend/ui/widgets/picker.h"
#include "frontend/ui/widgets/table.h"

enum { ROUTINE_COLUMNS = 18, FEWER_ROUTINE_COLUMNS = 13, ROOMY_COLUMNS = 70, MOST_COLUMNS = 72 };

static void say_what_is_wrong(const ui_state *ui, ui_rect area, const timing_worksheet *sheet) {
    int32_t i = 0;
    while (!sheet->fields[i].is_wrong)
        i++;
    const case_operand *operand = &sheet->fields[i].operand;
    if (i == 0)
        ui_text(ui, area, COLOUR_RED, "An opcode is four hex digits.");
    else
        ui_text(ui, area, COLOUR_RED, "%s takes %d to %X in hex, or up to #%d.", operand->name,
                strcmp(operand->name, "I") == 0, (unsigned)operand->most, operand->most);
}

static void draw_totals(const ui_state *ui, ui_rect *area, const case_breakdown *all) {
    char text[200] = "It has not come back to the fetch loop after 20 frames. So far: ";
    if (all->finished)
        text[0] = '\0';
    text_append(text, sizeof text, "%u cycles of work (%u to fetch)", all->work, all->fetch);
    if (all->waiting > 0)
        text_append(text, sizeof text, ", %u of waiting", all->waiting);
    if (all->display > 0)
        text_append(text, sizeof text, ", %u in the interrupt and DMA", all->display);
    cut_top(area, ui_paragraph(ui, *area, all->finished ? COLOUR_TEXT : COLOUR_AMBER, text, true));
}

static void draw_line(ui_table *table, const ui_state *ui, const breakdown_line *line,
                      bool names_routine) {
    char address[8];
    char count[16] = "";
    char work[16] = "";
    char waiting[16] = "";
    PRINT_TO(address, "%04X", line->address);
    if (line->count > 1)
        PRINT_TO(count, "%5u", line->count);
    if (line->work > 0)
        PRINT_TO(work, "%5u", line->work);
    if (line->waiting > 0)
        PRINT_TO(waiting, "%5u", line->waiting);
    table_row(table, ui,
              (table_cell[]){{names_routine ? line->routine : "", COLOUR_GREEN},
                             {address, COLOUR_DIM},
                             {line->line.text, COLOUR_TEXT},
                             {count, COLOUR_VIOLET},
                             {work, COLOUR_TEXT},
                             {waiting, COLOUR_AMBER}});
}

timing_request steps_draw(timing_frame frame) {
    static const char LABEL[] = "Step through it";
    ui_state *ui = frame.ui;
    const timing_worksheet *sheet = frame.sheet;
    const case_breakdown *all = &sheet->breakdown;
    const int32_t cell = ui->font.width;
    ui_rect beside = frame_draw(ui, &frame.area, "Measured");
    if (!worksheet_has_case(sheet)) {
        say_what_is_wrong(ui, frame.area, sheet);
        return (timing_request){0};
    }
    beside.h = ui->font.height;
    ui_rect button = cut_right(&beside, ui_text_width(ui, LABEL) + 2 * cell);
    const bool from_start = button_draw(ui, &button, LABEL, false);
    ui_text(ui, beside, COLOUR_TEXT, "%s", all->instruction.text);
    draw_totals(ui, &frame.area, all);
    const ui_rect note = cut_bottom(&frame.area, ui->font.height);
    ui_table table = {
        cut_top(&frame.area, ui->font.height),
        {frame.area.w >= ROOMY_COLUMNS * cell ? ROUTINE_COLUMNS : FEWER_ROUTINE_COLUMNS, 5,
         TABLE_REST, 6, 6, 6}};
    const int32_t width = table.area.w = MIN_OF(table.area.w - cell, MOST_COLUMNS * cell);
    table_row(&table, ui,
              (table_cell[]){{"Routine", COLOUR_DIM},
                             {"At", COLOUR_DIM},
                             {"1802", COLOUR_DIM},
                             {"Times", COLOUR_DIM},
                             {" Work", COLOUR_DIM},
                             {" Wait", COLOUR_DIM}});
    const picker_rows rows = picker_draw(frame.bar, ui, frame.area, (int32_t)all->lines.count,
                                         sheet->line, frame.is_focused);
    table.area = (ui_rect){rows.area.x, rows.area.y, width, rows.area.h};
    for (int32_t i = rows.first; i < rows.end; i++) {
        const breakdown_line *line = &all->lines.items[i];
        draw_line(&table, ui, line,
                  i == rows.first || strcmp(line[-1].routine, line->routine) != 0);
    }
    const int32_t noted = rows.hovered >= 0 ? rows.hovered : frame.is_focused ? sheet->line : -1;
    ui_text(ui, note, COLOUR_DIM, "%s",
            noted >= 0 && all->lines.items[noted].note[0]
                ? all->lines.items[noted].note
                : "Click a line to stop there in the debugger.");
    return (timing_request){from_start || rows.clicked >= 0 ? TIMING_STEP : TIMING_NOTHING,
                            .index = MAX_OF(rows.clicked, 0)};
}
