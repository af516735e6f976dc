/* Offers to fetch firmware when something has failed for want of it, and then goes on with that. */
#include "frontend/ui/app_parts.h"

void app_offer_firmware(ui_app *app, const firmware_wait *wait) {
    const message_sink *sink = &app->session->setup.host.messages;
    if (!app->host.fetcher) {
        if (!wait->missing)
            tell(sink, REPORT_NOTE, "nothing can be downloaded here");
    } else if (firmware_dialog_open(&app->firmware, app->host.fetcher, wait)) {
        holders_release_all(&app->holders, app->session);
        app->menu.page = MENU_CLOSED;
        bar_close(&app->bar);
        app->shows_help = false;
        app->notice = (window_notice){0}; /* the dialog says it all */
    } else {
        tell(sink, REPORT_NOTE, "every ROM and interpreter is at hand already");
    }
    app->leaving |= wait->then == THEN_START && !firmware_dialog_is_open(&app->firmware);
    app->stale = true;
}

static void go_on(ui_app *app) {
    const firmware_dialog *dialog = &app->firmware;
    const message_sink *sink = &app->session->setup.host.messages;
    const firmware_wait wait =
        firmware_dialog_has_supplied(dialog) ? dialog->wait : (firmware_wait){0};
    vip_error error;
    tell(sink, REPORT_NOTE, "the new firmware is verified, and kept for next time");
    if (!session_use_new_firmware(app->session, &wait, &error)) {
        tell(sink, REPORT_ERROR, "%s", error.text);
    } else if (wait.then != THEN_NOTHING) {
        app->watch = (key_watch){0};
        app->paused = false;
    }
}

void app_follow_firmware(ui_app *app) {
    session *s = app->session;
    firmware_dialog *dialog = &app->firmware;
    if (s->wait.missing) {
        app_offer_firmware(app, &s->wait);
        s->wait.missing = NULL;
    }
    app->stale |= firmware_dialog_step(dialog);
    if (!dialog->has_ended)
        return;
    dialog->has_ended = false;
    if (dialog->wait.then == THEN_START)
        app->leaving = true;
    else if (dialog->has_fetched)
        go_on(app);
}

bool app_give_to_firmware_dialog(ui_app *app, const ui_event *event) {
    static const int32_t pad_keys[PAD_START + 1] = {[CONTROL_LEFT] = KEY_LEFT,
                                                    [CONTROL_RIGHT] = KEY_RIGHT,
                                                    [CONTROL_A] = KEY_ENTER,
                                                    [CONTROL_B] = KEY_ESCAPE};
    if (!firmware_dialog_is_open(&app->firmware))
        return false;
    if (event->kind == EVENT_KEY_DOWN && action_for(event->key) != ACTION_QUIT)
        firmware_dialog_key(&app->firmware, event->key);
    else if (event->kind == EVENT_PAD_DOWN && event->button <= PAD_START)
        firmware_dialog_key(&app->firmware, (ui_key){.code = pad_keys[event->button]});
    else if (event->kind != EVENT_TEXT && event->kind != EVENT_DROP)
        return false;
    app->stale = true;
    return true;
}
