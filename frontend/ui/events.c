/* Hands keys, the mouse, controllers and dropped files to whichever part they are for. */
#include "frontend/ui/app_parts.h"

/* The keys for each of a game's controls, and what its button on a controller does in the menu. */
static const struct {
    int32_t key, in_menu;
} controls[CONTROL_COUNT] = {
    [CONTROL_UP] = {KEY_UP, KEY_UP},       [CONTROL_DOWN] = {KEY_DOWN, KEY_DOWN},
    [CONTROL_LEFT] = {KEY_LEFT, KEY_LEFT}, [CONTROL_RIGHT] = {KEY_RIGHT, KEY_RIGHT},
    [CONTROL_A] = {' ', KEY_ENTER},        [CONTROL_B] = {KEY_ENTER, KEY_ESCAPE},
};

static void press_keypad(ui_app *app, ui_key key) {
    int32_t pressed = keyboard_vip_key(app_keyboard(app), key);
    for (game_control control = 0; control < CONTROL_COUNT && pressed < 0; control++)
        if (controls[control].key == key.code)
            pressed = app_game_keys(app).in_use[control];
    if (pressed >= 0 && !key.modifier)
        holders_press(&app->holders, app->session, (key_holder){DEVICE_KEYBOARD, key.place},
                      (uint8_t)pressed);
}

/* Printable characters reach the ASCII keyboard as text events, which follow the key's own. */
static void give_to_machine(ui_app *app, ui_key key) {
    app->takes_text = session_wants_text(app->session);
    if (!app->takes_text)
        press_keypad(app, key);
    else if (key.code == KEY_ENTER || key.code == KEY_BACKSPACE || key.code == KEY_DELETE)
        session_type(app->session, (const char[]){(char)key.code, '\0'});
    else if (key.modifier == WITH_CTRL && key.code >= 'a' && key.code <= 'z')
        session_type(app->session, (const char[]){(char)(key.code - 'a' + 1), '\0'});
}

static bool give_to_bar(ui_app *app, ui_key key) {
    const action_switches switches = app_switches(app);
    action_id chosen = ACTION_NONE;
    const bool taken = bar_key(&app->bar, &switches, key, &chosen);
    app_choose(app, chosen);
    return taken;
}

/* A page leaves the actions' keys that have a modifier, except that the slots show their own. */
static bool give_to_menus(ui_app *app, ui_key key) {
    const action_id action = action_for(key);
    const bool is_for_slot = app->menu.page == MENU_STATES && !key.repeated &&
                             (action == ACTION_SAVE_SLOT || action == ACTION_LOAD_SLOT);
    if (give_to_bar(app, key))
        return true;
    if (app->menu.page == MENU_CLOSED || (action != ACTION_NONE && key.modifier && !is_for_slot))
        return false;
    const menu_choice choice = is_for_slot ? (menu_choice){1, {.kind = ROW_SLOT, .which = action}}
                                           : menu_key(&app->menu, key);
    app_obey_menu(app, &choice);
    return true;
}

/* Of the actions' keys it leaves those with a modifier, and those that bring up another screen. */
static bool give_to_cover(ui_app *app, ui_key key) {
    action_id left = ACTION_NONE;
    if (!app_cover_of(app)->take_key(app, key, &left))
        return !key.modifier && !action_key_passes_cover(action_for(key));
    app_act(app, left);
    return true;
}

static void give_key(ui_app *app, const ui_event *event) {
    const ui_key key = event->key;
    const action_id action = action_for(key);
    app->ui.moved = false;
    app->button_is_down = true;
    if (app->held_until > 0 && key.repeated) /* the key that chose it is being held */
        return;
    if (give_to_menus(app, key) ||
        (app_is_covered(app) && !app->shows_help && give_to_cover(app, key))) {
        app->takes_text = false;
    } else if (app->view.open && !app_is_covered(app) &&
               !(app->shows_help && key.code == KEY_ESCAPE) && view_key(&app->view, event)) {
        app_obey_view(app);
        app_run_steps(app); /* or the next key would find the machine still running */
    } else if (action == ACTION_NONE) {
        if (!key.repeated)
            give_to_machine(app, key);
        return;
    } else if (!key.repeated) {
        app_act(app, action);
    }
    app->stale = true;
}

/* A key that opens a page does not also type on it. */
static void key_down(ui_app *app, const ui_event *event) {
    const menu_page page = app->menu.page;
    const app_cover *cover = app_cover_of(app);
    give_key(app, event);
    app->is_shortcut = page != app->menu.page || cover != app_cover_of(app) ||
                       (event->key.modifier && action_for(event->key) != ACTION_NONE);
}

static void key_up(ui_app *app, ui_key key) {
    const action_id action = action_for((ui_key){.code = key.code});
    app->button_is_down = app->is_shortcut = false;
    app_end_action(app, action);
    app->stale |= action != ACTION_NONE;
    holders_release(&app->holders, app->session, (key_holder){DEVICE_KEYBOARD, key.place});
}

static void take_text(ui_app *app, const ui_event *event) {
    if (app->is_shortcut)
        return;
    if (app_is_in_menu(app)) {
        const menu_choice choice = menu_text(&app->menu, event->text);
        app_obey_menu(app, &choice);
        app->stale = true;
        return;
    }
    app->stale |= app_is_covered(app);
    if (app_is_covered(app))
        app_cover_of(app)->take_text(app, event->text);
    else if (app->view.open && view_text(&app->view, event))
        app->stale = true;
    else if (app->takes_text)
        session_type(app->session, event->text);
}

/* Every second controller has the second keypad, where there is one. */
static uint8_t key_of_pad(ui_app *app, int32_t device, game_control control) {
    const bool is_second = pads_seat(&app->pads, device) % 2 == 1 &&
                           board_is_fitted(session_machine(app->session), BOARD_VP580);
    return (uint8_t)(app_game_keys(app).in_use[control] + (is_second ? VIP_KEYS : 0));
}

static void pad_down(ui_app *app, key_holder holder, int32_t button) {
    const bool in_menu = app_is_in_menu(app);
    app->button_is_down = true;
    if (button == PAD_START)
        app_open_menu(app, in_menu ? MENU_CLOSED : MENU_MAIN);
    else if (in_menu)
        give_to_menus(app, (ui_key){.code = controls[button].in_menu});
    else
        holders_press(&app->holders, app->session, holder,
                      key_of_pad(app, holder.device, (game_control)button));
}

static bool give_to_dialogs(ui_app *app, const ui_event *event) {
    return app_give_to_firmware_dialog(app, event) || app_give_to_line(app, event);
}

/* Each axis holds a key of its own. In a menu only the first to lean counts, or a thumb on its way
 * down the rows would change their values. */
static void tilt_stick(ui_app *app, const ui_event *event) {
    const stick_change change = pads_tilt(&app->pads, event->pad, event->axis, event->percent);
    const key_holder holder = {event->pad, PAD_START + 1 + event->axis};
    if (change.released != CONTROL_COUNT) {
        app->button_is_down = false;
        holders_release(&app->holders, app->session, holder);
    }
    if (change.pressed == CONTROL_COUNT || (change.is_diagonal && app_is_in_menu(app)))
        return;
    if (!give_to_dialogs(app, &(ui_event){EVENT_PAD_DOWN, .button = (int32_t)change.pressed}))
        pad_down(app, holder, (int32_t)change.pressed);
    app->stale = true;
}

/* A tape goes to the bench or into the deck, if that is showing. Anything else is run. */
static void take_drop(ui_app *app, const char *path) {
    const bool is_tape = app->host.files.is_tape(path);
    app_leave_case(app);
    if (is_tape && app->bench.open)
        app_put_on_bench(app, path, BENCH_TO_MEND);
    else
        app_take_file(app, path, is_tape && app->shows_deck);
}

/* Each finger on the keypad holds a key. Elsewhere, one finger is the mouse. */
static void follow_finger(ui_app *app, const ui_event *event) {
    const key_holder holder = {DEVICE_FINGERS, event->finger};
    const int32_t key =
        event->kind == EVENT_FINGER_DOWN ? keypad_key_at(app->keypad, event->point) : -1;
    if (key >= 0) {
        holders_press(&app->holders, app->session, holder, (uint8_t)key);
        return;
    }
    if (event->kind == EVENT_FINGER_UP)
        holders_release(&app->holders, app->session, holder);
    const mouse_events mouse = touch_follow(&app->touch, event, app->ui.font, app->host.now());
    for (size_t i = 0; i < mouse.count; i++)
        app_event(app, &mouse.items[i]);
}

void app_event(ui_app *app, const ui_event *event) {
    ui_state *ui = &app->ui;
    const key_holder pad = {event->pad, event->button};
    /* Widgets take clicks as they are drawn, so each gets a drawing of its own. */
    if (ui->clicked || ui->right_clicked)
        app_step(app);
    if (give_to_dialogs(app, event))
        return;
    app->notice.is_past |= event->kind == EVENT_KEY_DOWN || event->kind == EVENT_MOUSE_DOWN;
    switch (event->kind) {
    case EVENT_KEY_DOWN: key_down(app, event); return;
    case EVENT_KEY_UP: key_up(app, event->key); return;
    case EVENT_TEXT: take_text(app, event); return;
    case EVENT_MOUSE_MOVE:
        ui->mouse = event->point;
        ui->moved = true;
        break;
    case EVENT_MOUSE_DOWN:
    case EVENT_MOUSE_UP:
        ui->mouse = event->point;
        if (event->button == MOUSE_RIGHT)
            ui->right_clicked = event->kind == EVENT_MOUSE_DOWN;
        else
            ui->clicked = ui->mouse_down = event->kind == EVENT_MOUSE_DOWN;
        break;
    case EVENT_FINGER_DOWN:
    case EVENT_FINGER_MOVE:
    case EVENT_FINGER_UP: follow_finger(app, event); return;
    case EVENT_WHEEL: ui->wheel += event->notches; break;
    case EVENT_PAD_DOWN: pad_down(app, pad, event->button); break;
    case EVENT_PAD_TILT: tilt_stick(app, event); return;
    case EVENT_PAD_CAME: pads_seat(&app->pads, event->pad); break;
    case EVENT_PAD_UP:
        app->button_is_down = false;
        holders_release(&app->holders, app->session, pad);
        break;
    case EVENT_PAD_GONE:
        app->button_is_down = false;
        holders_release_device(&app->holders, app->session, event->pad);
        pads_remove(&app->pads, event->pad);
        break;
    case EVENT_DROP: take_drop(app, event->text); break;
    case EVENT_RESIZE:
        ui->bounds = (ui_rect){0, 0, event->point.x, event->point.y};
        ui->fineness = event->fineness;
        ui->is_touched = event->is_touched;
        break;
    }
    app->stale = true;
}
