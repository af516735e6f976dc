#include "frontend/ui/menu/menu.h"

#include <ctype.h>
#include <string.h>

#include "frontend/ui/widgets/table.h"

enum { WIDTH = 64 };

static menu_choice go_to(menu_page page) {
    return (menu_choice){1, {.kind = ROW_PAGE, .which = page}};
}

static bool is_adjustable(const menu_row *row) {
    return row->kind >= ROW_SLOT;
}

static void select_by_letter(menu_state *menu, int32_t letter) {
    const int32_t count = (int32_t)menu->rows.count;
    for (int32_t i = 1; i <= count; i++) {
        const int32_t index = (menu->list.selected + i) % count;
        if (tolower((unsigned char)menu->rows.items[index].label[0]) == letter && letter < 0x80) {
            menu->list.selected = index;
            return;
        }
    }
}

menu_choice menu_key(menu_state *menu, ui_key key) {
    const menu_row *row = &menu->rows.items[menu->list.selected];
    if (list_key(&menu->list, key.code, (int32_t)menu->rows.count))
        return (menu_choice){0};
    const bool is_arrow = key.code == KEY_LEFT || key.code == KEY_RIGHT;
    /* Among a few named values, a held arrow moves only once. */
    const bool toggles = row->kind == ROW_SETTING && setting_rows[row->which].choices;
    if (key.repeated && (!is_arrow || toggles))
        return (menu_choice){0};
    if (key.code == KEY_ESCAPE)
        return go_to(menu->page == MENU_MAIN ? MENU_CLOSED : MENU_MAIN);
    if (key.code == KEY_ENTER || key.code == ' ' || (is_arrow && is_adjustable(row)))
        return (menu_choice){key.code == KEY_LEFT ? -1 : 1, *row};
    select_by_letter(menu, key.code);
    return (menu_choice){0};
}

static void draw_row(const ui_state *ui, ui_rect area, const menu_row *row, bool selected) {
    char value[sizeof row->value + 16];
    PRINT_TO(value, is_adjustable(row) && selected ? " \u2039 %s \u203A" : " %s", row->value);
    ui_table table = {centred(area, area.w - 2 * ui->font.width, ui->font.height),
                      {TABLE_REST, TABLE_FIT}};
    table_row(&table, ui,
              (table_cell[]){{row->label, row->is_dim ? COLOUR_DIM : COLOUR_TEXT},
                             {value, is_adjustable(row) ? COLOUR_AMBER : COLOUR_DIM}});
}

static bool is_on_left_arrow(const ui_state *ui, ui_rect area, const menu_row *row) {
    const int32_t value = area.x + area.w - 3 * ui->font.width - ui_text_width(ui, row->value);
    return is_adjustable(row) && ui->mouse.x < value && ui->mouse.x >= value - 4 * ui->font.width;
}

static void draw_title(const ui_state *ui, ui_rect area, const char *title) {
    area = centred(area, MAX_OF(area.w - 2 * ui->font.width, 0), ui->font.height);
    if (ui_text_width(ui, title) > area.w) { /* the end of a path says more than its start */
        area = ui_text(ui, area, COLOUR_ACCENT, "\u2026");
        title += strlen(title) - (size_t)(area.w / ui->font.width);
    }
    ui_text(ui, area, COLOUR_ACCENT, "%s", title);
}

menu_choice menu_draw(menu_state *menu, ui_state *ui) {
    const int32_t step = 5 * ui->font.height / 4;
    const int32_t count = (int32_t)menu->rows.count;
    const int32_t shown = CLAMP(ui->bounds.h / step - 3, 1, count);
    const ui_rect box = ui_overlay(ui, WIDTH * ui->font.width, (shown + 2) * step);
    ui_rect area = inset(box, ui->font.width, step / 4);
    draw_title(ui, cut_top(&area, 5 * step / 4), menu->title.text);
    area.w += ui->font.width; /* the scroll bar lies in the margin */
    list_rows rows = list_draw(&menu->list, ui, area, step, count);
    for (int32_t i = rows.first; i < rows.end; i++)
        draw_row(ui, cut_top(&rows.area, step), &menu->rows.items[i], i == menu->list.selected);
    const menu_row *row = &menu->rows.items[menu->list.selected];
    if (rows.chosen)
        return (menu_choice){is_on_left_arrow(ui, rows.area, row) ? -1 : 1, *row};
    return ui->clicked && !ui_hovers(ui, box) ? go_to(MENU_CLOSED) : (menu_choice){0};
}
