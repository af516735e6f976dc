#include "frontend/ui/menu/slot_grid.h"

#include "frontend/ui/widgets/button.h"

enum { COLUMNS = 3, ROWS = SAVE_SLOTS / COLUMNS, BUTTONS = 2 * SAVE_SLOTS };

void slot_grid_read(slot_grid *grid, const ui_files *files, const user_settings *settings) {
    user_settings still = *settings;
    still.values[SETTING_PERSISTENCE] = still.values[SETTING_SCAN_LINES] = 0;
    for (uint32_t i = 0; i < SAVE_SLOTS; i++) {
        slot_preview *preview = &grid->previews[i];
        *preview = (slot_preview){0};
        if (files->preview_slot)
            files->preview_slot(files->context, i + 1, preview);
        if (preview->has_picture)
            picture_update(&grid->pictures[i], &preview->picture, &still, 0);
    }
}

static void move_by(slot_grid *grid, uint32_t buttons) {
    const uint32_t button = (2 * grid->selected + grid->is_on_save + buttons) % BUTTONS;
    grid->selected = button / 2;
    grid->is_on_save = button % 2;
}

action_id slot_grid_key(slot_grid *grid, ui_key key) {
    if (key.code >= '1' && key.code < '1' + SAVE_SLOTS)
        grid->selected = (uint32_t)(key.code - '1');
    switch (key.code) {
    case KEY_RIGHT: move_by(grid, 1); break;
    case KEY_LEFT: move_by(grid, BUTTONS - 1); break;
    case KEY_DOWN: move_by(grid, 2 * COLUMNS); break;
    case KEY_UP: move_by(grid, BUTTONS - 2 * COLUMNS); break;
    default: break;
    }
    if (key.repeated || (key.code != KEY_ENTER && key.code != ' '))
        return ACTION_NONE;
    return grid->is_on_save ? ACTION_SAVE_SLOT : ACTION_LOAD_SLOT;
}

/* A click on the picture loads it, and one on an empty slot fills it. */
static action_id draw_card(const slot_grid *grid, ui_state *ui, ui_rect card, uint32_t index) {
    const slot_preview *preview = &grid->previews[index];
    const bool is_selected = index == grid->selected;
    const ui_font font = ui->font;
    ui_fill(ui, card, COLOUR_BACK);
    if (is_selected || ui_hovers(ui, card))
        ui_outline(ui, card, is_selected ? COLOUR_ACCENT : COLOUR_FAINT);
    card = inset(card, font.width / 2, font.width / 2);
    const ui_rect head = ui_text(ui, cut_top(&card, font.height), COLOUR_AMBER, "%u  ", index + 1);
    ui_text(ui, head, COLOUR_TEXT, "%s", preview->date);
    ui_rect foot = cut_bottom(&card, 5 * font.height / 4);
    const bool loads = button_draw(ui, &foot, "Load", is_selected && !grid->is_on_save);
    const bool saves = button_draw(ui, &foot, "Save", is_selected && grid->is_on_save);
    if (preview->remark)
        ui_text(ui, centred(foot, foot.w, font.height), COLOUR_AMBER, "%s", preview->remark);
    const picture_view *picture = &grid->pictures[index];
    if (preview->has_picture && 2 * card.h >= picture->image.width)
        picture_draw(picture, ui, card);
    else if (!preview->is_used && card.h >= font.height)
        ui_text_centred(ui, card, COLOUR_DIM, "empty");
    if (ui_take_click(ui, card))
        return preview->is_used ? ACTION_LOAD_SLOT : ACTION_SAVE_SLOT;
    return loads ? ACTION_LOAD_SLOT : saves ? ACTION_SAVE_SLOT : ACTION_NONE;
}

action_id slot_grid_draw(slot_grid *grid, ui_state *ui, ui_rect area) {
    const ui_point size = {area.w / COLUMNS, area.h / ROWS};
    const int32_t gap = ui->font.width / 4;
    action_id chosen = ACTION_NONE;
    for (int32_t i = 0; i < SAVE_SLOTS; i++) {
        const ui_rect cell = {area.x + i % COLUMNS * size.x, area.y + i / COLUMNS * size.y, size.x,
                              size.y};
        const action_id asked = draw_card(grid, ui, inset(cell, gap, gap), (uint32_t)i);
        if (asked != ACTION_NONE) {
            chosen = asked;
            grid->selected = (uint32_t)i;
        }
    }
    return chosen;
}
