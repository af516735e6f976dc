/* Rows of equal height, one of which is selected. The caller draws what is in those that show:
 *
 *     list_rows rows = list_draw(&list, ui, area, height, count);
 *     for (int32_t i = rows.first; i < rows.end; i++)
 *         draw_item(i, cut_top(&rows.area, height));
 */
#ifndef FRONTEND_UI_WIDGETS_LIST_H
#define FRONTEND_UI_WIDGETS_LIST_H

#include "frontend/ui/event.h"
#include "frontend/ui/widgets/scroll_bar.h"

/* Zeroed, its first row is selected. */
typedef struct {
    int32_t selected;
    scroll_bar bar;
    bool follows_mouse;
} list_state;

typedef struct {
    ui_rect area;
    int32_t first, end;
    bool chosen; /* the selected row was clicked */
} list_rows;

/* Returns whether it is a key that moves the selection. */
bool list_key(list_state *list, int32_t code, int32_t count);

/* The area's last column of text is kept for the scroll bar. */
list_rows list_draw(list_state *list, ui_state *ui, ui_rect area, int32_t height, int32_t count);

#endif
