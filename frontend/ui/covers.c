/* The screens that cover the machine, which waits meanwhile. */
#include "frontend/ui/app_parts.h"

static action_id draw_bench(ui_app *app, ui_rect area) {
    const bench_request asked = bench_view_draw(&app->bench, &app->ui, area);
    app->ui.wants_redraw |= asked.wish != BENCH_NOTHING;
    return app_obey_bench(app, &asked);
}

static bool give_key_to_bench(ui_app *app, ui_key key, action_id *left) {
    bench_request asked;
    const bool taken = bench_view_key(&app->bench, key, &asked);
    *left = taken ? app_obey_bench(app, &asked) : ACTION_NONE;
    return taken;
}

static void give_text_to_bench(ui_app *app, const char *text) {
    bench_view_text(&app->bench, text);
}

static action_id draw_timing(ui_app *app, ui_rect area) {
    const timing_request asked = timing_view_draw(&app->timing, &app->ui, area);
    return app_obey_timing(app, &asked);
}

static bool give_key_to_timing(ui_app *app, ui_key key, action_id *left) {
    timing_request asked;
    const bool taken = timing_view_key(&app->timing, key, &asked);
    *left = app_obey_timing(app, &asked);
    return taken;
}

static void give_text_to_timing(ui_app *app, const char *text) {
    timing_view_text(&app->timing, text);
}

const app_cover *app_cover_of(const ui_app *app) {
    static const app_cover bench = {"Tape bench", &help_for_bench, draw_bench, give_key_to_bench,
                                    give_text_to_bench};
    static const app_cover timing = {"Timings", &help_for_timing, draw_timing, give_key_to_timing,
                                     give_text_to_timing};
    return app->bench.open ? &bench : app->timing.open ? &timing : NULL;
}
