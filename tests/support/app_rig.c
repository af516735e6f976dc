#include "tests/support/app_rig.h"

#include "frontend/cli/start.h"
#include "frontend/host/firmware_fetcher.h"
#include "frontend/host/window_files.h"

ui_app *app;
char copied[4096];
static char file[] = "poll.asm";
static const cli_options options = {.file = file};
static desk *run;
static double seconds;
static bool fullscreen;

static double now(void) {
    return seconds;
}

static const char *key_name(int32_t place) {
    return formatted("%c", place < PLACE_1 ? 'A' + place - PLACE_A : '1' + place - PLACE_1);
}

static char *clipboard(void) {
    return text_copy(copied);
}

static void copy(const char *text) {
    PRINT_TO(copied, "%s", text);
}

static bool is_fullscreen(void *context) {
    return fullscreen;
}

static void set_fullscreen(void *context, bool full) {
    fullscreen = full;
}

static void grow(void *context, ui_point wide, ui_point tall) {
    if (app) /* one that is still opening is given its size afterwards */
        app->ui.bounds =
            (ui_rect){0, 0, MAX_OF(app->ui.bounds.w, 1280), MAX_OF(app->ui.bounds.h, 720)};
}

static vip_synth *begin_sound(void *context, double speed, float gain) {
    return NULL;
}

static void end_sound(void *context) {
}

static bool on_report(void *context, report_level level, const char *text) {
    app_tell(app, level, text);
    return true;
}

desk *start_program(const char *source) {
    sh_ok("rm -rf $HOME/.config");
    put_text(file, source);
    exit_status status = EXIT_DONE;
    run = start_run(&options, &status);
    require(run, "the session did not start");
    return run;
}

void finish_program(void) {
    assert_int_equal(finish_run(run, &options), EXIT_DONE);
}

static void show(desk *d) {
    const ui_host host = {recording_canvas(),
                          files_interface(d),
                          now,
                          key_name,
                          clipboard,
                          copy,
                          NULL,
                          is_fullscreen,
                          set_fullscreen,
                          grow,
                          begin_sound,
                          end_sound,
                          .fetcher = &user_fetcher};
    app = NULL;
    app = app_open(d->session, &host, &(app_setup){0});
    report_set_listener(on_report, NULL);
    resize(896, 512);
}

void open_app(const char *source) {
    copy("pasted");
    show(start_program(source));
}

void reopen_app(void) {
    const ui_rect bounds = app->ui.bounds;
    app_close(app);
    show(run);
    resize(bounds.w, bounds.h);
}

void close_app(void) {
    report_set_listener(NULL, NULL);
    app_close(app);
    finish_program();
}

const vip *machine(void) {
    return session_machine(app->session);
}

bool step(void) {
    seconds += app_wait_ms(app) / 1000.0;
    return app_step(app);
}

ui_key key_for(int32_t code) {
    const int32_t place = code >= 'a' && code <= 'z'   ? PLACE_A + code - 'a'
                          : code >= '1' && code <= '9' ? PLACE_1 + code - '1'
                          : code > KEY_NAMED           ? code - KEY_NAMED
                                                       : 0;
    return (ui_key){place, code};
}

void send_key(event_kind kind, ui_key key) {
    app_event(app, &(ui_event){kind, key});
}

void give(ui_event event) {
    app_event(app, &event);
    do
        app_step(app);
    while (app->stale);
}

void tap_key(ui_key key) {
    send_key(EVENT_KEY_DOWN, key);
    give((ui_event){EVENT_KEY_UP, key});
}

void tap(int32_t code) {
    tap_key(key_for(code));
}

void tap_ctrl(int32_t code) {
    tap_key((ui_key){key_for(code).place, code, WITH_CTRL});
}

void type(const char *text) {
    give((ui_event){EVENT_TEXT, .text = text});
}

void click(ui_point point) {
    app_event(app, &(ui_event){EVENT_MOUSE_DOWN, .point = point});
    give((ui_event){EVENT_MOUSE_UP, .point = point});
}

void right_click(ui_point point) {
    app_event(app, &(ui_event){EVENT_MOUSE_DOWN, .point = point, .button = MOUSE_RIGHT});
    give((ui_event){EVENT_MOUSE_UP, .point = point, .button = MOUSE_RIGHT});
}

void hover(ui_point point) {
    give((ui_event){EVENT_MOUSE_MOVE, .point = point});
}

void drag(ui_point from, ui_point to) {
    give((ui_event){EVENT_MOUSE_DOWN, .point = from});
    hover(to);
    give((ui_event){EVENT_MOUSE_UP, .point = to});
}

void resize(int32_t width, int32_t height) {
    give((ui_event){EVENT_RESIZE, .point = {width, height}});
}

void pick(const char *label) {
    const menu_state *menu = &app->menu;
    for (size_t i = 0; strcmp(menu->rows.items[menu->list.selected].label, label) != 0; i++) {
        require(i < menu->rows.count, "the menu has no '%s'", label);
        tap(KEY_DOWN);
    }
    tap(KEY_ENTER);
}

void command(const char *line) {
    type(line);
    tap(KEY_ENTER);
}

static bool overlap(ui_rect a, ui_rect b) {
    return a.x < b.x + b.w && b.x < a.x + a.w && a.y < b.y + b.h && b.y < a.y + a.h;
}

void assert_texts_have_room(void) {
    for (const canvas_mark *mark = drawn.items; mark < drawn.items + drawn.count; mark++) {
        if (mark->kind != MARK_TEXT)
            continue;
        const ui_rect area = mark->area;
        require(contains(mark->clip, (ui_point){area.x, area.y}) &&
                    contains(mark->clip, (ui_point){area.x + area.w - 1, area.y + area.h - 1}),
                "'%s' is cut off", mark->text);
        for (const canvas_mark *other = drawn.items; other < mark; other++)
            require(other->kind != MARK_TEXT ||
                        !overlap(inset(area, 0, 2), inset(other->area, 0, 2)),
                    "'%s' lies on '%s'", mark->text, other->text);
    }
}
