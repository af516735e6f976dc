#include "frontend/ui/widgets/frame.h"

ui_rect frame_draw(const ui_state *ui, ui_rect *area, const char *title) {
    const int32_t gap = MAX_OF(ui->font.width / 4, 1);
    const ui_rect ground = inset(*area, gap, gap);
    ui_fill(ui, ground, COLOUR_PANEL);
    *area = inset(ground, ui->font.width - gap, gap);
    return ui_text(ui, cut_top(area, ui->font.height + gap), COLOUR_ACCENT, "%s  ", title);
}
