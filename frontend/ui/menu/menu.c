#include "frontend/ui/menu/menu.h"

#include <ctype.h>
#include <string.h>

#include "frontend/ui/widgets/button.h"
#include "frontend/ui/widgets/table.h"

enum { WIDTH = 64, SLOTS_WIDTH = 96, TALL_PAGE_ROWS = 26 };
enum { FRAME_ROWS = 2, CLEAR_ROWS = 3 }; /* the box's own, and those of the bar and the status */

static menu_choice ask(row_kind kind, uint32_t which) {
    return (menu_choice){1, {.kind = kind, .which = which}};
}

static menu_choice ask_of_slot(action_id action) {
    return action == ACTION_NONE ? (menu_choice){0} : ask(ROW_SLOT, action);
}

static bool is_adjustable(const menu_row *row) {
    return row->kind >= ROW_SETTING;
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

/* Letters come as text, after their keys. */
static menu_choice browser_key(menu_state *menu, ui_key key) {
    text_field *filter = &menu->browser.filter;
    if (key.code == KEY_ENTER && !key.repeated)
        return (menu_choice){1, menu->rows.items[menu->list.selected]};
    if (key.code == KEY_ESCAPE && !key.repeated && !filter->text[0])
        return ask(ROW_BACK, 0);
    const size_t length = strlen(filter->text);
    if (key.code == KEY_ESCAPE)
        text_field_set(filter, "");
    text_field_key(filter, key.code);
    return strlen(filter->text) == length ? (menu_choice){0} : ask(ROW_FILTER, 0);
}

menu_choice menu_text(menu_state *menu, const char *text) {
    text_field *filter = &menu->browser.filter;
    if (menu->page != MENU_FILES || (*text == ' ' && !filter->text[0])) /* Space opened it */
        return (menu_choice){0};
    text_field_type(filter, text);
    return ask(ROW_FILTER, 0);
}

menu_choice menu_key(menu_state *menu, ui_key key) {
    if (menu->page == MENU_STATES && key.code != KEY_ESCAPE)
        return ask_of_slot(slot_grid_key(&menu->slots, key));
    const menu_row *row = &menu->rows.items[menu->list.selected];
    if (list_key(&menu->list, key.code, (int32_t)menu->rows.count))
        return (menu_choice){0};
    if (menu->page == MENU_FILES)
        return browser_key(menu, key);
    const bool is_arrow = key.code == KEY_LEFT || key.code == KEY_RIGHT;
    /* Among a few named values, a held arrow moves only once. */
    const bool toggles = row->kind == ROW_SETTING && setting_rows[row->which].choices;
    if (key.repeated && (!is_arrow || toggles))
        return (menu_choice){0};
    if (key.code == KEY_ESCAPE)
        return ask(ROW_BACK, 0);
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

static ui_rect text_line(const ui_state *ui, ui_rect row) {
    return centred(row, MAX_OF(row.w - 2 * ui->font.width, 0), ui->font.height);
}

/* Returns whether its button was clicked. */
static bool draw_title(ui_state *ui, ui_rect area, const char *title) {
    ui_rect corner = cut_right(&area, ui_text_width(ui, "Close") + 2 * ui->font.width);
    ui_text(ui, text_line(ui, area), COLOUR_ACCENT, "%s", title);
    corner = inset(corner, 0, ui->font.height / 8);
    return button_draw(ui, &corner, "Close", false);
}

static menu_choice draw_path(ui_state *ui, ui_rect row, const char *path) {
    const int32_t cell = ui->font.width;
    const int32_t excess = (ui_text_width(ui, path) - row.w + cell - 1) / cell;
    const size_t first = excess > 0 ? ui_bytes_of(path, excess + 1) : 0;
    if (first > 0) /* the end of a path says more than its start */
        row = ui_text(ui, row, COLOUR_DIM, "\u2026");
    menu_choice choice = {0};
    for (size_t at = first, length = 0; path[at]; at += length) {
        length = strcspn(path + at, "/");
        length += path[at + length] == '/';
        const ui_rect part = cut_left(&row, ui_characters_in(path + at, length) * cell);
        ui_text(ui, part, ui_hovers(ui, part) ? COLOUR_TEXT : COLOUR_DIM, "%.*s", (int)length,
                path + at);
        if (ui_take_click(ui, part))
            choice = ask(ROW_FOLDER_ABOVE, (uint32_t)at);
    }
    return choice;
}

static void draw_filter(ui_state *ui, ui_rect row, text_field *filter) {
    ui_fill(ui, inset(row, 0, 1), COLOUR_BACK);
    row = text_line(ui, row);
    text_field_draw(filter, ui, row, true);
    cut_left(&row, ui->font.width);
    if (!filter->text[0])
        ui_text(ui, row, COLOUR_FAINT, "Type to filter");
}

static menu_choice draw_rows(menu_state *menu, ui_state *ui, ui_rect area, int32_t step) {
    area.w += ui->font.width; /* the scroll bar lies in the margin */
    list_rows rows = list_draw(&menu->list, ui, area, step, (int32_t)menu->rows.count);
    for (int32_t i = rows.first; i < rows.end; i++)
        draw_row(ui, cut_top(&rows.area, step), &menu->rows.items[i], i == menu->list.selected);
    const menu_row *row = &menu->rows.items[menu->list.selected];
    return rows.chosen ? (menu_choice){is_on_left_arrow(ui, rows.area, row) ? -1 : 1, *row}
                       : (menu_choice){0};
}

static menu_choice draw_browser(menu_state *menu, ui_state *ui, ui_rect area, int32_t step) {
    const menu_choice above =
        draw_path(ui, text_line(ui, cut_top(&area, step)), menu->browser.folder.text);
    draw_filter(ui, cut_top(&area, step), &menu->browser.filter);
    const menu_choice chosen = draw_rows(menu, ui, area, step);
    return above.step ? above : chosen;
}

menu_choice menu_draw(menu_state *menu, ui_state *ui) {
    const int32_t step = 5 * ui->font.height / 4;
    /* The browser keeps its size, so that its rows stay under the mouse. */
    const bool is_tall = menu->page == MENU_FILES || menu->page == MENU_STATES;
    const int32_t wanted = is_tall ? TALL_PAGE_ROWS : (int32_t)menu->rows.count;
    const int32_t columns = menu->page == MENU_STATES ? SLOTS_WIDTH : WIDTH;
    const int32_t shown = CLAMP(ui->bounds.h / step - FRAME_ROWS - CLEAR_ROWS, 1, wanted);
    const ui_rect box = ui_overlay(ui, columns * ui->font.width, (shown + FRAME_ROWS) * step);
    ui_rect area = inset(box, ui->font.width, step / 4);
    const bool closes = draw_title(ui, cut_top(&area, 5 * step / 4), menu->title.text);
    const menu_choice choice = menu->page == MENU_FILES ? draw_browser(menu, ui, area, step)
                               : menu->page == MENU_STATES
                                   ? ask_of_slot(slot_grid_draw(&menu->slots, ui, area))
                                   : draw_rows(menu, ui, area, step);
    return closes || (ui->clicked && !ui_hovers(ui, box)) ? ask(ROW_PAGE, MENU_CLOSED) : choice;
}
