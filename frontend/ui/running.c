/* Runs the machine in step with the wall clock. */
#include "frontend/ui/app_parts.h"

enum { FAST_FORWARD = 8, SLOW_MOTION = 4, REWIND_SPEED = 3 };
static const double GAUGE_LINGERS_SECONDS = 1.5;
static const double STEPPING_SECONDS = 0.03; /* between two drawings */

void app_run_frame(ui_app *app) {
    session_run_frame(app->session);
    key_watch_frame(&app->watch, session_machine(app->session));
}

/* A counted step of the debugger does not wait for the wall clock. */
void app_run_steps(ui_app *app) {
    const debugger *d = app->session->debugging.engine;
    const double end = app->host.now() + STEPPING_SECONDS;
    while (d && debugger_is_running(d) && !goal_is_open_ended(&d->goal) && app->host.now() < end)
        session_run_frame(app->session);
}

static float gain_of(const user_settings *settings) {
    const float volume =
        settings->values[SETTING_MUTE] ? 0 : (float)settings->values[SETTING_VOLUME];
    return SOUND_GAIN * volume / (float)setting_rows[SETTING_VOLUME].usual;
}

static uint32_t history_of(const session *s) {
    return (uint32_t)MIN_OF(s->timeline.machine.clock - session_earliest_clock(s), UINT32_MAX);
}

/* Taps that follow each other closely are measured together. */
static void go_back(ui_app *app, uint64_t cycles) {
    app->rewind.history = MAX_OF(app->rewind.history, history_of(app->session));
    session_rewind(app->session, cycles);
    app->rewind.left = history_of(app->session);
    app->rewind_shown_until = app->host.now() + GAUGE_LINGERS_SECONDS;
    app->stale = true;
}

void app_expire_rewind_gauge(ui_app *app) {
    if (app->rewind.history == 0 || app->host.now() < app->rewind_shown_until)
        return;
    app->rewind = (rewind_gauge){0};
    app->stale = true;
}

void app_run_due_frames(ui_app *app) {
    session *s = app->session;
    const ui_host *host = &app->host;
    const double now = host->now();
    const uint32_t hurry = MAX_OF(session_hurry(s), app->held == ACTION_FAST ? FAST_FORWARD : 1U);
    const double slowness = app->slow ? SLOW_MOTION : 1;
    const uint32_t due =
        hurry * pacer_frames_due(&app->pacer, now, session_frame_rate(s) / slowness);
    if (due == 0)
        return;
    if (app->held == ACTION_REWIND && !s->loading) {
        go_back(app, (uint64_t)due * REWIND_SPEED * CDP1861_FRAME_CYCLES);
        return;
    }
    s->sound.speaker = host->begin_sound(host->context, hurry / slowness, gain_of(&app->settings));
    for (uint32_t i = 0; i < due && !app_is_over(app) && !session_is_stopped(s); i++)
        app_run_frame(app);
    s->sound.speaker = NULL;
    host->end_sound(host->context);
    pacer_count(&app->pacer, now, due);
}
