/* Lines of which one is chosen. Unlike a menu's list, the choice moves only for a click.
 *
 *     picker_rows rows = picker_draw(&bar, ui, area, count, chosen, is_focused);
 *     for (int32_t i = rows.first; i < rows.end; i++)
 *         draw_line(i, cut_top(&rows.area, ui->font.height));
 */
#ifndef FRONTEND_UI_WIDGETS_PICKER_H
#define FRONTEND_UI_WIDGETS_PICKER_H

#include "frontend/ui/widgets/scroll_bar.h"

typedef struct {
    ui_rect area;
    int32_t first, end;
    int32_t hovered, clicked; /* or -1 */
} picker_rows;

picker_rows picker_draw(following_bar *bar, ui_state *ui, ui_rect area, int32_t count,
                        int32_t chosen, bool is_focused);

#endif
