/* The pages of the menu whose rows hold a value. */
#include "frontend/host/slots.h"
#include "frontend/sdl/window.h"

static void change_setting(window *w, const menu_row *row, int32_t step) {
    const setting_id id = (setting_id)row->argument;
    const setting_row *setting = &setting_rows[id];
    const int32_t stride = setting->choices ? 1 : 10;
    const int32_t range = (int32_t)setting->most + stride;
    const int32_t value = (int32_t)w->settings.values[id] / stride * stride;
    settings_set(&w->settings, id, (uint32_t)((value + step * stride + range) % range));
}

void menu_fill_settings(window *w) {
    w->menu.title = path_format("Settings");
    for (setting_id id = 0; id < SETTING_COUNT; id++) {
        char value[32];
        settings_value_text(id, w->settings.values[id], value, sizeof value);
        menu_row *row = menu_add(&w->menu, setting_rows[id].title, value, change_setting, id);
        row->adjustable = true;
        row->toggles = setting_rows[id].choices != NULL;
    }
}

static void change_control(window *w, const menu_row *row, int32_t step) {
    enum { CHOICES = CONTROL_AUTOMATIC + 1 };
    uint8_t keys[CONTROL_COUNT];
    controls_chosen(w, keys);
    settings_set_control(&w->settings, controls_owner_of(w->session), (game_control)row->argument,
                         (uint8_t)((keys[row->argument] + step + CHOICES) % CHOICES));
}

void menu_fill_controls(window *w) {
    static const char *const labels[CONTROL_COUNT] = {
        "Up", "Down", "Left", "Right", "Space, or button A", "Enter, or button B"};
    uint8_t chosen[CONTROL_COUNT];
    uint8_t keys[CONTROL_COUNT];
    const bool by_name = controls_chosen(w, chosen) == CONTROLS_BY_NAME;
    controls_in_use(w, keys);
    w->menu.title = path_format("Arrows and controller, %s",
                                by_name ? "as set for this file name" : "for this program");
    for (game_control control = 0; control < CONTROL_COUNT; control++) {
        const file_path value = path_format(
            "%skey %X", chosen[control] == CONTROL_AUTOMATIC ? "guess: " : "", keys[control]);
        menu_add(&w->menu, labels[control], value.text, change_control, control)->adjustable = true;
    }
}

static void change_board(window *w, const menu_row *row, int32_t step) {
    (void)step;
    launch_wishes wishes = w->session->wishes;
    wishes.names_boards = true;
    wishes.boards = session_machine(w->session)->expansion.fitted ^ BOARD_BIT(row->argument);
    vip_error error;
    if (!session_refit(w->session, wishes, &error))
        report_failure(&error);
}

void menu_fill_boards(window *w) {
    w->menu.title = path_format("Boards: a change restarts the program");
    for (board_id id = 0; id < BOARD_COUNT; id++)
        menu_add(&w->menu, board_get(id)->title,
                 board_is_fitted(session_machine(w->session), id) ? "fitted" : "", change_board,
                 id);
}

static void change_slot(window *w, const menu_row *row, int32_t step) {
    (void)row;
    w->slot = (uint32_t)((int32_t)w->slot - 1 + step + SAVE_SLOTS) % SAVE_SLOTS + 1;
}

void menu_add_slot(window *w) {
    static const char *const remarks[] = {
        [SLOT_EMPTY] = " (empty)", [SLOT_OWN] = "", [SLOT_BY_NAME] = " (older, by name)"};
    const session *s = w->session;
    const slot_content content = slot_for_loading(&s->key, s->program->name.text, w->slot).content;
    menu_add(&w->menu, "Slot", path_format("%u%s", w->slot, remarks[content]).text, change_slot, 0)
        ->adjustable = true;
}
