/* Ties the overlay for real hardware to the app. */
#include "frontend/ui/app_parts.h"

static int32_t key_of_button(int32_t button) {
    switch (button) {
    case CONTROL_UP: return KEY_UP;
    case CONTROL_DOWN: return KEY_DOWN;
    case CONTROL_RIGHT: return KEY_TAB;
    case CONTROL_A: return KEY_ENTER;
    case CONTROL_B: return KEY_ESCAPE;
    default: return 0;
    }
}

/* Keys that come up go on their way, or the VIP's would stay down. */
bool app_give_to_line(ui_app *app, const ui_event *event) {
    if (!line_is_open(&app->line))
        return false;
    if (event->kind == EVENT_KEY_DOWN) {
        const action_id action = action_for(event->key);
        if (action == ACTION_QUIT || action == ACTION_FULLSCREEN)
            return false;
        if (!event->key.repeated || dialog_key(event->key.code) == DIALOG_NOTHING)
            line_view_key(&app->line, event->key.code);
    } else if (event->kind == EVENT_PAD_DOWN) {
        line_view_key(&app->line, key_of_button(event->button));
    } else if (event->kind != EVENT_TEXT && event->kind != EVENT_DROP) {
        return false;
    }
    app->stale = true;
    return true;
}

void app_follow_line(ui_app *app) {
    app->stale |= line_view_step(&app->line);
    const file_path capture = app->line.wanted;
    app->line.wanted.text[0] = '\0';
    if (capture.text[0])
        app_take_file(app, capture.text, false);
}
