#include "frontend/ui/widgets/progress_bar.h"

bool progress_bar_draw(ui_state *ui, ui_rect area, uint32_t colour, uint32_t *position,
                       uint32_t length) {
    ui_rect bar = centred(area, area.w, ui->font.height / 3);
    ui_fill(ui, bar, COLOUR_RAISED);
    if (length == 0)
        return false;
    ui_fill(ui, cut_left(&bar, (int32_t)((int64_t)area.w * MIN_OF(*position, length) / length)),
            colour);
    if (!ui_take_click(ui, area))
        return false;
    *position = (uint32_t)((int64_t)length * (ui->mouse.x - area.x) / area.w);
    return true;
}
