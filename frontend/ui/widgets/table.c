#include "frontend/ui/widgets/table.h"

static int32_t width_of(const ui_state *ui, int32_t width, const table_cell *cell) {
    return width == TABLE_REST  ? INT32_MAX
           : width == TABLE_FIT ? ui_text_width(ui, cell->text)
                                : width * ui->font.width;
}

void table_row(ui_table *table, const ui_state *ui, const table_cell *cells) {
    if (table->area.h < ui->font.height)
        return;
    ui_rect row = cut_top(&table->area, ui->font.height);
    const int32_t *widths = table->widths;
    size_t end = 0;
    while (end < TABLE_MOST_COLUMNS && widths[end] != 0)
        end++;
    size_t i = 0;
    for (; i < end && widths[i] != TABLE_REST; i++)
        ui_text(ui, cut_left(&row, width_of(ui, widths[i], &cells[i])), cells[i].colour, "%s",
                cells[i].text);
    while (end-- > i)
        ui_text(ui, cut_right(&row, width_of(ui, widths[end], &cells[end])), cells[end].colour,
                "%s", cells[end].text);
}
