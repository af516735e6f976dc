#include "frontend/ui/widgets/list.h"

enum { PAGE_ROWS = 10, WHEEL_ROWS = 3 };

bool list_key(list_state *list, int32_t code, int32_t count) {
    const int32_t last = MAX_OF(count - 1, 0);
    list->follows_mouse = false;
    switch (code) {
    case KEY_UP: list->selected = list->selected > 0 ? list->selected - 1 : last; break;
    case KEY_DOWN: list->selected = list->selected < last ? list->selected + 1 : 0; break;
    case KEY_PAGE_UP: list->selected = MAX_OF(list->selected - PAGE_ROWS, 0); break;
    case KEY_PAGE_DOWN: list->selected = MIN_OF(list->selected + PAGE_ROWS, last); break;
    case KEY_HOME: list->selected = 0; break;
    case KEY_END: list->selected = last; break;
    default: return false;
    }
    return true;
}

list_rows list_draw(list_state *list, ui_state *ui, ui_rect area, int32_t height, int32_t count) {
    const int32_t shown = MIN_OF(area.h / height, count);
    if (shown == 0)
        return (list_rows){0};
    /* The rows follow the selection, and then the selection follows a drag. */
    const int32_t scroll = WHEEL_ROWS * ui_take_wheel(ui, ui->clip);
    list->selected = CLAMP(list->selected + scroll, 0, count - 1);
    list->bar.first = CLAMP(list->bar.first + scroll, list->selected - shown + 1, list->selected);
    area.h = shown * height;
    scroll_bar_draw(&list->bar, ui, cut_right(&area, ui->font.width), shown, count);
    const int32_t first = list->bar.first;
    list->selected = CLAMP(list->selected, first, first + shown - 1);
    list->follows_mouse = (list->follows_mouse || ui->moved) && !list->bar.dragged;
    const bool chosen = ui_take_click(ui, area);
    if (chosen || (list->follows_mouse && ui_hovers(ui, area)))
        list->selected = first + (ui->mouse.y - area.y) / height;
    ui_fill(ui, (ui_rect){area.x, area.y + (list->selected - first) * height, area.w, height},
            COLOUR_SELECTED);
    return (list_rows){area, first, first + shown, chosen};
}
