#include "frontend/ui/menu/bar.h"

#include <ctype.h>

void bar_close(menu_bar *bar) {
    popup_close(&bar->popup);
}

static void open_menu(menu_bar *bar, action_group group, const action_switches *switches) {
    bar_close(bar);
    bar->group = group;
    for (action_id id = 0; id < ACTION_COUNT; id++) {
        if (action_rows[id].group != group || !action_is_offered(id, switches))
            continue;
        popup_item *item = popup_add(&bar->popup, (ui_point){0}, action_rows[id].label,
                                     action_key_name(id, switches));
        item->is_on = switches->on[id];
        item->is_dim = switches->idle[id];
        item->starts_section = action_rows[id].starts_section;
    }
}

static action_id action_at(action_group group, const action_switches *switches, int32_t item) {
    for (action_id id = 0; id < ACTION_COUNT; id++)
        if (action_rows[id].group == group && action_is_offered(id, switches) && item-- == 0)
            return id;
    return ACTION_NONE;
}

bool bar_key(menu_bar *bar, const action_switches *switches, ui_key key, action_id *chosen) {
    *chosen = ACTION_NONE;
    for (action_group group = 0; key.modifier == WITH_ALT && group < GROUP_COUNT; group++)
        if (tolower((unsigned char)group_titles[group][0]) == key.code) {
            open_menu(bar, group, switches);
            return true;
        }
    if (key.modifier)
        bar_close(bar);
    if (!bar_is_open(bar))
        return false;
    const uint32_t turn = key.code == KEY_LEFT ? GROUP_COUNT - 1 : 1;
    if (key.code == KEY_LEFT || key.code == KEY_RIGHT)
        open_menu(bar, (bar->group + turn) % GROUP_COUNT, switches);
    else
        *chosen = action_at(bar->group, switches, popup_key(&bar->popup, key.code));
    return true;
}

void bar_lay_out(menu_bar *bar, const ui_state *ui, ui_rect *strip) {
    for (action_group group = 0; group < GROUP_COUNT; group++)
        bar->titles[group] =
            cut_left(strip, ui_text_width(ui, group_titles[group]) + 2 * ui->font.width);
}

static void draw_title(const menu_bar *bar, const ui_state *ui, action_group group) {
    const ui_rect area = bar->titles[group];
    const ui_font font = ui->font;
    ui_fill(ui, area,
            bar_is_open(bar) && bar->group == group ? COLOUR_SELECTED
            : ui_hovers(ui, area)                   ? COLOUR_HOVER
                                                    : COLOUR_PANEL);
    ui_text_centred(ui, area, COLOUR_TEXT, group_titles[group]);
    const int32_t below_text = area.y + (area.h + font.height) / 2 - 1;
    if (WITH_HOST_KEYS(ui, "Alt+letter")[0])
        ui_fill(ui, (ui_rect){area.x + font.width, below_text, font.width, 1}, COLOUR_DIM);
}

action_id bar_draw(menu_bar *bar, ui_state *ui, const action_switches *switches) {
    for (action_group group = 0; group < GROUP_COUNT; group++) {
        const bool is_dropped = bar_is_open(bar) && bar->group == group;
        const bool clicked = ui_take_click(ui, bar->titles[group]);
        const bool slid_onto = bar_is_open(bar) && ui->moved && ui_hovers(ui, bar->titles[group]);
        if (is_dropped && clicked)
            bar_close(bar);
        else if (!is_dropped && (clicked || slid_onto))
            open_menu(bar, group, switches);
    }
    for (action_group group = 0; group < GROUP_COUNT; group++)
        draw_title(bar, ui, group);
    if (!bar_is_open(bar))
        return ACTION_NONE;
    const ui_rect title = bar->titles[bar->group];
    bar->popup.corner = (ui_point){title.x, title.y + title.h};
    return action_at(bar->group, switches, popup_draw(&bar->popup, ui));
}
