/* Joins the timing view to the app. A case is stepped through in a spare session with a debugger of
 * its own, while the user's are parked. */
#include "frontend/ui/app_parts.h"

static const ui_point USUAL_TIMING_SIZE = {1280, 720};

static void complain(const ui_app *app, const vip_error *error) {
    tell(&app->session->setup.host.messages, REPORT_ERROR, "%s", error->text);
}

void app_leave_case(ui_app *app) {
    const parked_program *parked = &app->parked;
    if (!parked->session)
        return;
    holders_release_all(&app->holders, app->session);
    app->session->debugging.speaker = NULL;
    session_stop(app->session);
    view_free(&app->view);
    session_free(app->session);
    app->session = parked->session;
    app->view = parked->view;
    app->watch = parked->watch;
    app->errand = parked->errand;
    app->shows_deck = parked->shows_deck;
    app->paused = parked->paused;
    app->parked.session = NULL;
    app->held = ACTION_NONE;
    app->timing.open = app->stale = true;
}

void app_toggle_timing(ui_app *app) {
    if (app->parked.session) {
        app_leave_case(app);
        return;
    }
    if (app->timing.open) {
        app->timing.open = false;
        return;
    }
    vip_error error;
    session_probe *probe = probing_start(app->session, &error);
    if (!probe) {
        complain(app, &error);
        return;
    }
    holders_release_all(&app->holders, app->session);
    worksheet_measure(&app->timing.sheet, probe);
    app_uncover(app);
    app->timing.focus = FOCUS_FAMILIES;
    app->timing.open = true;
    app->host.grow(app->host.context, USUAL_TIMING_SIZE, USUAL_TALL_SIZE);
}

static bool enter_case(ui_app *app, const breakdown_line *line) {
    const timing_worksheet *sheet = &app->timing.sheet;
    vip_error error;
    session *spare = probing_replay(sheet->probe, &sheet->setup, line->first_clock,
                                    &app->session->setup.host, &error);
    if (!spare) {
        complain(app, &error);
        return false;
    }
    app->parked = (parked_program){app->session, app->view,       app->watch,
                                   app->errand,  app->shows_deck, app->paused};
    app->session = spare;
    app->view = (debug_view){0};
    app->errand = TAPE_IDLE;
    app->timing.open = app->shows_deck = false;
    return true;
}

action_id app_obey_timing(ui_app *app, const timing_request *asked) {
    if (asked->wish == TIMING_STEP)
        return enter_case(app, &app->timing.sheet.breakdown.lines.items[asked->index])
                   ? ACTION_DEBUGGER
                   : ACTION_NONE;
    return asked->wish == TIMING_CLOSE ? ACTION_TIMING : ACTION_NONE;
}

bool app_may_act(const ui_app *app, action_id action) {
    static const action_id harmless[] = {
        ACTION_QUIT,     ACTION_RESET,  ACTION_RESTART, ACTION_MUTE,        ACTION_PAUSE,
        ACTION_ADVANCE,  ACTION_SLOW,   ACTION_FAST,    ACTION_REWIND,      ACTION_FULLSCREEN,
        ACTION_DEBUGGER, ACTION_TIMING, ACTION_PROFILE, ACTION_LARGER_TEXT, ACTION_SMALLER_TEXT,
        ACTION_SETTINGS, ACTION_HELP,   ACTION_MENU,    ACTION_NONE};
    bool may = !app->parked.session;
    for (size_t i = 0; i < COUNT_OF(harmless); i++)
        may |= action == harmless[i];
    return may;
}
