#include "frontend/ui/widgets/tabs.h"

size_t tabs_draw(ui_state *ui, ui_rect *row, const char *const *titles, size_t count,
                 size_t front) {
    size_t chosen = count;
    for (size_t i = 0; i < count; i++) {
        ui_rect tab = cut_left(row, ui_text_width(ui, titles[i]));
        cut_left(row, 2 * ui->font.width);
        ui_text(ui, tab,
                i == front           ? COLOUR_ACCENT
                : ui_hovers(ui, tab) ? COLOUR_TEXT
                                     : COLOUR_DIM,
                "%s", titles[i]);
        if (ui_take_click(ui, tab))
            chosen = i;
        if (count > 1)
            ui_fill(ui, cut_bottom(&tab, MAX_OF(ui->font.width / 8, 1)),
                    i == front ? COLOUR_ACCENT : COLOUR_FAINT);
    }
    return chosen;
}

size_t tabs_that_fit(const ui_state *ui, int32_t width, const char *const *titles, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (ui_text_width(ui, titles[i]) > width)
            return MAX_OF(i, 1);
        width -= ui_text_width(ui, titles[i]) + 2 * ui->font.width;
    }
    return count;
}
