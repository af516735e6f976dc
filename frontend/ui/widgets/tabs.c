#include "frontend/ui/widgets/tabs.h"

/* In a row that is too short, the longest titles are cut, so that each can still be clicked. */
static int32_t widest_tab(const ui_state *ui, int32_t room, const char *const *titles, size_t count,
                          int32_t gap) {
    for (int32_t widest = room;; widest -= ui->font.width) {
        int32_t needed = -gap;
        for (size_t i = 0; i < count; i++)
            needed += MIN_OF(ui_text_width(ui, titles[i]), widest) + gap;
        if (needed <= room || widest <= 2 * ui->font.width)
            return widest;
    }
}

size_t tabs_draw(ui_state *ui, ui_rect *row, const char *const *titles, size_t count,
                 size_t front) {
    const bool is_tight = widest_tab(ui, row->w, titles, count, 2 * ui->font.width) < row->w;
    const int32_t gap = (is_tight ? 1 : 2) * ui->font.width;
    const int32_t widest = widest_tab(ui, row->w, titles, count, gap);
    size_t chosen = count;
    for (size_t i = 0; i < count; i++) {
        ui_rect tab = cut_left(row, MIN_OF(ui_text_width(ui, titles[i]), widest));
        cut_left(row, gap);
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
