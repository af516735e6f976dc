/* Joins the tape bench to the app: opening tapes, working on them, and doing what it asks for. */
#include <string.h>

#include "frontend/ui/app_parts.h"
#include "vip/bench/results.h"

enum { UNSEEN_STEPS = 40 }; /* a scan that needs no more is not worth a screen */
static const ui_point USUAL_BENCH_SIZE = {1280, 720};
static const double WORKING_SECONDS = 0.03; /* between two drawings */

static void show(ui_app *app) {
    holders_release_all(&app->holders, app->session);
    app_uncover(app);
    if (app->notice.level == REPORT_NOTE) /* it was about the machine */
        app->notice = (window_notice){0};
    app->bench.open = app->stale = true;
    app->host.grow(app->host.context, USUAL_BENCH_SIZE, USUAL_TALL_SIZE);
}

static bool run(ui_app *app, size_t index) {
    vip_error error;
    if (!bench_run(app->bench.bench, index, app->session, &error)) {
        tell(&app->session->setup.host.messages, REPORT_ERROR, "%s", error.text);
        return false;
    }
    app->session->ran_damaged_tape = app->session->program->tape.damaged;
    app->watch = (key_watch){0};
    app->paused = false;
    app_uncover(app);
    app->bench.purpose = BENCH_TO_EXAMINE;
    return true;
}

static bool holds_one_sound_program(const tape_bench *bench) {
    const tape_recording *all = bench->side.recordings.items;
    for (size_t i = 0; i < bench->side.recordings.count; i++)
        if (tape_damaged_bytes(&all[i]) > 0 || !tape_values_are_equal(&all[i], &all[0]))
            return false;
    return bench->side.recordings.count > 0 && bench->captures[0]->state == CAPTURE_SCANNED;
}

static void decide(ui_app *app) {
    bench_view *view = &app->bench;
    if (view->purpose >= BENCH_TO_RUN && !bench_is_scanning(view->bench)) {
        if (view->purpose == BENCH_TO_START && view->bench->captures[0]->error.text[0])
            app->leaving = app->session->failed = true;
        view->purpose = BENCH_TO_EXAMINE;
        if (holds_one_sound_program(view->bench) && run(app, 0))
            return;
    }
    /* Of a short file that is no tape, the error says all that there is to say. */
    if (!view->open && view->bench->side.recordings.count == 0 && !bench_is_scanning(view->bench))
        bench_view_free(view);
    else if (!view->open)
        show(app);
}

void app_put_on_bench(ui_app *app, const char *path, bench_purpose purpose) {
    const session *s = app->session;
    bench_view *view = &app->bench;
    tape_source source;
    vip_error error;
    if (!app->host.files.open_tape(path, &source))
        return;
    if (purpose != BENCH_TO_MEND || !view->bench)
        bench_view_start(view, bench_create(&s->setup.host, &s->chosen_monitor));
    if (!bench_add_capture(view->bench, source, &error))
        tell(&s->setup.host.messages, REPORT_ERROR, "%s", error.text);
    view->purpose = purpose;
    for (size_t i = 0; i < UNSEEN_STEPS && bench_is_scanning(view->bench); i++)
        bench_work(view->bench);
    decide(app);
}

bool app_toggle_bench(ui_app *app) {
    const session *s = app->session;
    bench_view *view = &app->bench;
    bool is_on_bench = s->program->tape.programs == 0;
    for (size_t i = 0; view->bench && i < view->bench->capture_count; i++)
        is_on_bench |= strcmp(view->bench->captures[i]->source.name, s->program->name.text) == 0;
    view->purpose = BENCH_TO_EXAMINE;
    if (view->open)
        view->open = false;
    else if (view->bench && is_on_bench)
        show(app);
    else if (!is_on_bench)
        app_put_on_bench(app, s->program->name.text, BENCH_TO_EXAMINE);
    else
        return false;
    return true;
}

void app_work_at_bench(ui_app *app) {
    bench_view *view = &app->bench;
    if (!view->open || !bench_is_busy(view->bench))
        return;
    const double end = app->host.now() + WORKING_SECONDS;
    for (size_t i = 0; i < UNSEEN_STEPS && bench_is_busy(view->bench) && app->host.now() < end; i++)
        bench_work(view->bench);
    app->stale = true;
    decide(app);
}

static void write_tape(const ui_app *app, size_t program) {
    const tape_bench *bench = app->bench.bench;
    bench_write_tape(
        bench, program,
        app->host.files.unused_path(bench_file_stem(bench, program).text, ".wav").text);
}

static void play_out(ui_app *app, size_t program) {
    const tape_bench *bench = app->bench.bench;
    const tape_recording *recording = &bench->side.recordings.items[program];
    uint8_t values[TAPE_MAX_PAGES * VIP_PAGE];
    tape_recording_values(recording, values);
    if (tape_damaged_bytes(recording) > 0)
        tell(&bench->host->messages, REPORT_ERROR,
             "a VIP could not tell that it is damaged, so mend it first");
    else
        line_view_offer_bytes(&app->line, bench_file_stem(bench, program).text, values,
                              recording->size);
}

action_id app_obey_bench(ui_app *app, const bench_request *asked) {
    const tape_bench *bench = app->bench.bench;
    switch (asked->wish) {
    case BENCH_RUN: return run(app, asked->index) && app->view.open ? ACTION_DEBUGGER : ACTION_NONE;
    case BENCH_DEBUG:
        if (!run(app, asked->index))
            break;
        debugger_command(session_debugger(app->session), "start", &(vip_error){0});
        break;
    case BENCH_SAVE_BYTES:
        bench_save_bytes(
            bench, asked->index,
            app->host.files.unused_path(bench_file_stem(bench, asked->index).text, ".bin").text);
        break;
    case BENCH_SAVE_TAPE: write_tape(app, asked->index); break;
    case BENCH_PLAY_OUT: play_out(app, asked->index); break;
    case BENCH_WRITE_SIDE: write_tape(app, ALL_PROGRAMS); break;
    case BENCH_ADD_CAPTURE: return ACTION_MEND;
    case BENCH_CLOSE: return ACTION_BENCH;
    default: break;
    }
    return ACTION_NONE;
}
