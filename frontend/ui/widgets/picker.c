#include "frontend/ui/widgets/picker.h"

picker_rows picker_draw(following_bar *bar, ui_state *ui, ui_rect area, int32_t count,
                        int32_t chosen, bool is_focused) {
    const int32_t height = ui->font.height;
    const int32_t first = following_bar_draw(bar, ui, &area, height, count, chosen);
    picker_rows rows = {area, first, MIN_OF(first + area.h / height, count), -1, -1};
    for (int32_t i = first; i < rows.end; i++) {
        const ui_rect row = cut_top(&area, height);
        rows.hovered = ui_hovers(ui, row) ? i : rows.hovered;
        rows.clicked = ui_take_click(ui, row) ? i : rows.clicked;
        if (i == chosen || i == rows.hovered)
            ui_fill(ui, row,
                    i != chosen  ? COLOUR_HOVER
                    : is_focused ? COLOUR_SELECTED
                                 : COLOUR_RAISED);
    }
    return rows;
}
