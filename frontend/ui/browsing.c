/* What the file browser is opened for, and what becomes of the file that is chosen. */
#include "frontend/ui/app_parts.h"

void app_take_file(ui_app *app, const char *path, bool for_deck) {
    app->menu.page = MENU_CLOSED;
    app->shows_deck |= for_deck;
    if (!for_deck && app->host.files.is_tape(path)) {
        app_put_on_bench(app, path, BENCH_TO_RUN);
    } else if (app->host.files.open(app->host.files.context, path, for_deck) && !for_deck) {
        app->watch = (key_watch){0};
        app->paused = false;
        app_uncover(app);
    }
}

static const char *program_path(const ui_app *app) {
    return app->session->wanted.path.text;
}

static const char *tape_path(const ui_app *app) {
    const cassette_tape *tape = app->session->cassette.current;
    return tape && app->host.files.stamp_of(tape->name.text) ? tape->name.text : program_path(app);
}

static const char *capture_path(const ui_app *app) {
    return app->bench.bench->captures[0]->source.name;
}

static void run(ui_app *app, const char *path) {
    app_take_file(app, path, false);
}

static void insert(ui_app *app, const char *path) {
    app_take_file(app, path, true);
}

static void examine(ui_app *app, const char *path) {
    app_put_on_bench(app, path, BENCH_TO_EXAMINE);
}

static void mend(ui_app *app, const char *path) {
    app_put_on_bench(app, path, BENCH_TO_MEND);
}

static const struct {
    const char *title;
    const char *(*current_file)(const ui_app *app); /* "" if there is none */
    void (*take)(ui_app *app, const char *path);
} purposes[] = {
    [BROWSE_TO_RUN] = {"Open a file", program_path, run},
    [BROWSE_FOR_DECK] = {"Insert a tape", tape_path, insert},
    [BROWSE_FOR_BENCH] = {"A tape for the bench", tape_path, examine},
    [BROWSE_TO_MEND] = {"Another capture", capture_path, mend},
};

void app_start_browser(ui_app *app, browse_purpose purpose, const char *file) {
    app->purpose = purpose;
    browser_start(&app->menu.browser, &app->host.files, purposes[purpose].title,
                  file ? file : purposes[purpose].current_file(app));
}

void app_take_chosen(ui_app *app, browse_purpose purpose, const char *path) {
    app->menu.page = MENU_CLOSED;
    app->stale = true;
    purposes[purpose].take(app, path);
}

bool app_pick_file(ui_app *app, const char *name) {
    file_path path;
    if (!browser_follow(&app->menu.browser, &app->host.files, name, &path))
        return false;
    app_take_chosen(app, app->purpose, path.text);
    return true;
}
