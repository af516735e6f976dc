#include "frontend/ui/widgets/popup.h"

#include <ctype.h>
#include <stdlib.h>

#include "frontend/ui/widgets/table.h"

popup_item *popup_add(ui_popup *popup, ui_point corner, const char *label, const char *key_name) {
    popup_item item = {.key_name = key_name ? key_name : ""};
    text_append(item.label, sizeof item.label, "%s", label);
    LIST_ADD(popup->items, item);
    popup->corner = corner;
    return &popup->items.items[popup->items.count - 1];
}

void popup_close(ui_popup *popup) {
    free(popup->items.items);
    *popup = (ui_popup){0};
}

static int32_t finish(ui_popup *popup, bool has_chosen) {
    const int32_t chosen = has_chosen ? popup->list.selected : POPUP_NOTHING;
    popup_close(popup);
    return chosen;
}

static void select_by_letter(ui_popup *popup, int32_t letter) {
    const int32_t count = (int32_t)popup->items.count;
    for (int32_t i = 1; i <= count; i++) {
        const int32_t index = (popup->list.selected + i) % count;
        if (tolower((unsigned char)popup->items.items[index].label[0]) == letter) {
            popup->list.selected = index;
            return;
        }
    }
}

static void draw_item(const ui_state *ui, ui_rect row, const popup_item *item) {
    if (item->starts_section)
        ui_fill(ui, (ui_rect){row.x, row.y, row.w, 1}, COLOUR_FAINT);
    const ui_phrase key = reword(ui->key_wording, item->key_name);
    ui_table table = {centred(row, row.w - ui->font.width, ui->font.height),
                      {TABLE_REST, TABLE_FIT, TABLE_FIT}};
    table_row(&table, ui,
              (table_cell[]){{item->label, item->is_dim ? COLOUR_DIM : COLOUR_TEXT},
                             {item->is_on ? "on  " : "", COLOUR_GREEN},
                             {key.text, COLOUR_DIM}});
}

int32_t popup_key(ui_popup *popup, int32_t code) {
    select_by_letter(popup, code);
    list_key(&popup->list, code, (int32_t)popup->items.count);
    return code == KEY_ENTER || code == KEY_ESCAPE ? finish(popup, code == KEY_ENTER)
                                                   : POPUP_NOTHING;
}

int32_t popup_draw(ui_popup *popup, ui_state *ui) {
    const int32_t cell = ui->font.width;
    const int32_t step = 5 * ui->font.height / 4;
    const int32_t count = (int32_t)popup->items.count;
    ui_rect box = {popup->corner.x, popup->corner.y, 0, count * step + cell};
    for (const popup_item *item = popup->items.items; item < popup->items.items + count; item++)
        box.w = MAX_OF(box.w, ui_text_width(ui, item->label) +
                                  ui_text_width(ui, WITH_HOST_KEYS(ui, item->key_name)) +
                                  (item->is_on ? 9 : 6) * cell);
    box = kept_within(box, ui->bounds);
    ui_fill(ui, box, COLOUR_RAISED);
    ui_outline(ui, box, COLOUR_FAINT);
    ui_rect area = inset(box, 0, cell / 2);
    cut_left(&area, cell); /* to match the scroll bar's margin */
    list_rows rows = list_draw(&popup->list, ui, area, step, count);
    for (int32_t i = rows.first; i < rows.end; i++)
        draw_item(ui, cut_top(&rows.area, step), &popup->items.items[i]);
    const bool is_dismissed = (ui->clicked || ui->right_clicked) && !ui_hovers(ui, box);
    return rows.chosen || is_dismissed ? finish(popup, rows.chosen) : POPUP_NOTHING;
}
