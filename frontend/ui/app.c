#include <stdlib.h>
#include <string.h>

#include "frontend/ui/app_parts.h"

enum { IDLE_WAIT_MS = 25, ASLEEP_MS = 3000, HINT_EXTRA_SECONDS = 5 };

static void greet(ui_app *app, bool is_demo) {
    const program_file *program = app->session->program;
    if (program->tape.damaged) {
        notice_show(&app->notice, app->host.now(), REPORT_WARNING,
                    "this tape is damaged, and the program may misbehave");
    } else if (is_demo && strcmp(program->name.text, "Bricks") == 0) {
        const keyboard_map keyboard =
            app->ui.is_touched ? (keyboard_map){.layout = KEYPAD_BY_LEGENDS} : app_keyboard(app);
        char hint[100] = "";
        text_append(hint, sizeof hint, "%s starts", keyboard_name_at(keyboard, 5));
        text_append(hint, sizeof hint, "; %s and", keyboard_name_at(keyboard, 4));
        text_append(hint, sizeof hint, " %s move the bat", keyboard_name_at(keyboard, 6));
        notice_show(&app->notice, app->host.now() + HINT_EXTRA_SECONDS, REPORT_NOTE, hint);
    }
}

ui_app *app_open(session *s, const ui_host *host, const app_setup *setup) {
    ui_app *app = allocate(1, sizeof *app);
    app->session = s;
    app->host = *host;
    app->ui =
        (ui_state){.canvas = host->canvas, .key_wording = host->key_wording, .mouse = {-1, -1}};
    app->line = (line_view){.line = &app->host.line, .messages = &s->setup.host.messages};
    app->ui.is_touched = host->is_touched;
    app->held = ACTION_NONE;
    host->files.load_settings(&app->settings);
    if (setup->chooses_keypad)
        app->settings.values[SETTING_KEYPAD] = setup->keypad;
    app->shows_deck = s->loading || (s->cassette.current && s->program->tape.programs == 0) ||
                      s->cassette.recorder.recording;
    timeline_keep_history(&s->timeline);
    if (session_is_stopped(s))
        app_open_debugger(app);
    else if (setup->unread_tape)
        app_put_on_bench(app, setup->unread_tape, BENCH_TO_START);
    else if (setup->may_show_side && (s->program->tape.programs > 1 || s->program->tape.damaged))
        app_put_on_bench(app, s->program->name.text, BENCH_TO_RUN);
    else
        greet(app, setup->is_demo);
    app->pacer = pacer_start(host->now());
    app->stale = true;
    return app;
}

void app_close(ui_app *app) {
    app_leave_case(app);
    worksheet_free(&app->timing.sheet);
    app->session->debugging.speaker = NULL;
    line_view_close(&app->line);
    firmware_dialog_close(&app->firmware);
    view_free(&app->view);
    bench_view_free(&app->bench);
    file_watch_free(&app->files);
    bar_close(&app->bar);
    menu_free(&app->menu);
    settings_free(&app->settings);
    free(app);
}

void app_tell(ui_app *app, report_level level, const char *text) {
    if (app->view.open && level == REPORT_ERROR)
        view_say_error(&app->view, text);
    else if (app->view.open)
        view_say(&app->view, level == REPORT_NOTE ? DEBUG_STATUS : DEBUG_WARNING, text);
    if (!app->view.open || app_is_covered(app) || level == REPORT_ERROR)
        notice_show(&app->notice, app->host.now(), level, text);
    app->stale = true;
}

static void follow_files(ui_app *app) {
    const session *s = app->session;
    if (app->settings.values[SETTING_RELOAD] &&
        file_watch_look(&app->files, s, &app->host.files, app->host.now()))
        app_act(app, ACTION_RELOAD);
    const assembly *failed = app->seen_openings != s->openings ? session_failed_build(s) : NULL;
    app->seen_openings = s->openings;
    if (!failed)
        return;
    app->notice = (window_notice){.changed = true}; /* the list of errors says it all */
    app->errors = (list_state){0};
    if (app->view.open)
        view_obey(&app->view, &(debug_request){WISH_ERROR, .place = failed->errors[0].place});
}

/* Whether anything is under way that no event will tell of. */
static bool awaits_the_clock(const ui_app *app) {
    return app->notice.text[0] || app->held_until > 0 || app->rewind.history > 0 ||
           line_is_open(&app->line) || firmware_dialog_is_open(&app->firmware) ||
           (app->view.engine && debugger_is_running(app->view.engine) &&
            !goal_is_open_ended(&app->view.engine->goal)) ||
           (app->shows_bar && app->host.is_fullscreen(app->host.context)) ||
           file_watch_is_unsettled(&app->files);
}

int32_t app_wait_ms(const ui_app *app) {
    return app->stale || (app->bench.open && bench_is_busy(app->bench.bench)) ? 0
           : app_is_running(app)   ? pacer_wait_ms(&app->pacer, app->host.now())
           : awaits_the_clock(app) ? IDLE_WAIT_MS
                                   : ASLEEP_MS;
}

/* Drawing costs far more than emulating, so it happens only when something looks different. */
bool app_step(ui_app *app) {
    session *s = app->session;
    const uint64_t clock = session_machine(s)->clock;
    if (!app->parked.session)
        follow_files(app);
    app_work_at_bench(app);
    app_follow_firmware(app);
    app_end_chosen_action(app);
    app_follow_line(app);
    app_run_steps(app);
    if (app_is_running(app))
        app_run_due_frames(app);
    else
        app->pacer = pacer_start(app->host.now());
    if (session_is_stopped(s) && !app->view.open && !session_is_over(s))
        app_open_debugger(app);
    if (app->stale || session_machine(s)->clock != clock)
        app_look(app);
    notice_expire(&app->notice, app->host.now());
    app_expire_rewind_gauge(app);
    app_follow_mouse(app);
    if (!app->stale && !app->notice.changed)
        return false;
    app_draw(app);
    return true;
}
