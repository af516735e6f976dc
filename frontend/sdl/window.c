#include "frontend/sdl/window.h"

#include "frontend/host/clock.h"
#include "frontend/host/firmware_fetcher.h"
#include "frontend/host/recent_files.h"
#include "frontend/host/signals.h"
#include "frontend/host/window_files.h"
#include "frontend/sdl/input.h"
#include "frontend/sdl/module.h"
#include "frontend/sdl/placement.h"
#include "frontend/sdl/renderer.h"

enum { FIRST_WIDTH = 896, FIRST_HEIGHT = 512, LEAST_WIDTH = 400, LEAST_HEIGHT = 240 };

/* Mesa's software renderer takes this many drawings to settle on a new size. */
enum { RESIZE_REDRAWS = 4, REDRAW_MS = 25 };

static char *clipboard(void) {
    char *theirs = SDL_GetClipboardText();
    char *ours = text_copy(theirs ? theirs : "");
    SDL_free(theirs);
    return ours;
}

static void copy(const char *text) {
    SDL_SetClipboardText(text);
}

static bool is_fullscreen(void *context) {
    return SDL_GetWindowFlags(((window *)context)->handle) & SDL_WINDOW_FULLSCREEN;
}

static void set_fullscreen(void *context, bool full) {
    SDL_SetWindowFullscreen(((window *)context)->handle, full ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
}

static void grow(void *context, ui_point wide, ui_point tall) {
    placement_grow(((window *)context)->handle, wide, tall);
}

static vip_synth *begin_sound(void *context, double speed, float gain) {
    return speaker_begin(&((window *)context)->speaker, speed, gain);
}

static void end_sound(void *context) {
    speaker_end(&((window *)context)->speaker);
}

static bool on_report(void *context, report_level level, const char *text) {
    app_tell(context, level, text);
    return false;
}

/* Left to choose, SDL falls back on drivers that show nothing. */
static bool has_real_display(void) {
    const char *driver = SDL_GetCurrentVideoDriver();
    return SDL_getenv("SDL_VIDEODRIVER") ||
           (strcmp(driver, "offscreen") != 0 && strcmp(driver, "dummy") != 0);
}

static bool create(window *w, bool full, vip_error *error) {
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_RENDER_SCALE_QUALITY, "nearest");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    if (SDL_Init(SDL_INIT_VIDEO) != 0 || !has_real_display())
        return vip_fail(error, "cannot open the display");
    const ui_point size = placement_first_size((ui_point){FIRST_WIDTH, FIRST_HEIGHT});
    w->canvas.renderer = renderer_create(&w->handle, size, full);
    if (!w->canvas.renderer)
        return vip_fail(error, "%s", SDL_GetError());
    SDL_SetWindowMinimumSize(w->handle, MIN_OF(LEAST_WIDTH, size.x), MIN_OF(LEAST_HEIGHT, size.y));
    return true;
}

static void give_size(const window *w) {
    ui_event resize = {.kind = EVENT_RESIZE};
    SDL_GetRendererOutputSize(w->canvas.renderer, &resize.point.x, &resize.point.y);
    int width = 0;
    SDL_GetWindowSize(w->handle, &width, NULL);
    resize.fineness = 100 * placement_scale(SDL_GetWindowDisplayIndex(w->handle)) * resize.point.x /
                      MAX_OF(width, 1);
    app_event(w->app, &resize);
}

window *window_open(desk *d, vip_error *error) {
    window *w = allocate(1, sizeof *w);
    if (!create(w, d->view.fullscreen, error)) {
        window_close(w);
        return NULL;
    }
    if (!font_open(&w->canvas.font, w->canvas.renderer))
        report(REPORT_WARNING, "no monospace font is installed, so the window shows no text");
    speaker_open(&w->speaker);
    SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER); /* without it there is still the keyboard */
    w->line = line_connect(&(line_wishes){0});
    if (d->view.file)
        recent_files_add(d->view.file);
    const ui_host host = {.canvas = sdl_canvas_interface(&w->canvas),
                          .files = files_interface(d),
                          .fetcher = &user_fetcher,
                          .now = seconds_now,
                          .key_name = input_key_name,
                          .clipboard = clipboard,
                          .copy = copy,
                          .context = w,
                          .is_fullscreen = is_fullscreen,
                          .set_fullscreen = set_fullscreen,
                          .grow = grow,
                          .begin_sound = begin_sound,
                          .end_sound = end_sound,
                          .line = w->line};
    const app_setup setup = {d->view.has_keypad_layout, d->view.keypad_layout, !d->view.file,
                             d->view.may_show_side,
                             d->view.leaves_tape_unread ? d->view.file : NULL};
    w->app = app_open(d->session, &host, &setup);
    report_set_listener(on_report, w->app);
    give_size(w);
    return w;
}

void window_close(window *w) {
    const bool another_follows = w->app && w->app->firmware.wait.then == THEN_START;
    report_set_listener(NULL, NULL);
    if (w->app)
        app_close(w->app);
    free(w->line.context);
    speaker_close(&w->speaker);
    sleeper_close(&w->sleeper);
    sdl_canvas_release(&w->canvas);
    font_close(&w->canvas.font);
    if (w->canvas.renderer)
        SDL_DestroyRenderer(w->canvas.renderer);
    if (w->handle)
        SDL_DestroyWindow(w->handle);
    /* An X server that loses its last client starts afresh, and would refuse the next window. */
    if (another_follows)
        SDL_QuitSubSystem(SDL_INIT_AUDIO | SDL_INIT_GAMECONTROLLER);
    else
        SDL_Quit();
    free(w);
}

void window_handle_event(window *w, const SDL_Event *event) {
    ui_event plain;
    if (input_translate(event, &plain)) {
        ui_point size = {0}; /* a fine display has more pixels than this */
        SDL_GetWindowSize(w->handle, &size.x, &size.y);
        plain.point.x = plain.point.x * w->app->ui.bounds.w / MAX_OF(size.x, 1);
        plain.point.y = plain.point.y * w->app->ui.bounds.h / MAX_OF(size.y, 1);
        app_event(w->app, &plain);
    }
    switch (event->type) {
    case SDL_QUIT: w->app->leaving = true; break;
    case SDL_DROPFILE: SDL_free(event->drop.file); break;
    case SDL_CONTROLLERDEVICEADDED:
        if (SDL_GameControllerOpen(event->cdevice.which))
            report(REPORT_NOTE, "a game controller is connected; Start opens the menu");
        break;
    case SDL_CONTROLLERDEVICEREMOVED:
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event->cdevice.which));
        break;
    case SDL_AUDIODEVICEREMOVED:
        if (!event->adevice.iscapture)
            speaker_lose(&w->speaker, event->adevice.which);
        break;
    case SDL_RENDER_TARGETS_RESET:
    case SDL_RENDER_DEVICE_RESET: sdl_canvas_release(&w->canvas); /* fall through */
    case SDL_WINDOWEVENT:
        w->redraws = RESIZE_REDRAWS;
        give_size(w);
        break;
    default: break;
    }
}

static void present(const window *w) {
    file_path title = path_format("%s - cosmac", path_name(app_subject(w->app)));
    if (strcmp(make_printable(title.text), SDL_GetWindowTitle(w->handle)) != 0)
        SDL_SetWindowTitle(w->handle, title.text);
    SDL_RenderPresent(w->canvas.renderer);
}

void window_step(window *w) {
    if (w->redraws > 0 && --w->redraws > 0)
        give_size(w);
    const int32_t wait_ms = app_wait_ms(w->app);
    if (app_is_running(w->app) || w->redraws > 0)
        SDL_Delay((uint32_t)MIN_OF(wait_ms, REDRAW_MS));
    else
        sleep_until_event(&w->sleeper, w->handle, &w->app->files,
                          w->speaker.device ? MIN_OF(wait_ms, SPEAKER_REST_MS) : wait_ms);
    for (SDL_Event event; SDL_PollEvent(&event);)
        window_handle_event(w, &event);
    if (app_step(w->app))
        present(w);
    const bool running = app_is_running(w->app);
    if (!running)
        speaker_rest(&w->speaker);
    /* A game may be watched, or played with a controller, without a touch of the keyboard. */
    if ((running || line_is_open(&w->app->line)) &&
        !SDL_GetHintBoolean(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, SDL_FALSE))
        SDL_DisableScreenSaver();
    else
        SDL_EnableScreenSaver();
}

bool window_run(desk *d, vip_error *error) {
    window *w = window_open(d, error);
    if (!w)
        return false;
    while (!app_is_over(w->app) && !signals_want_end()) {
        window_step(w);
        /* Ctrl+C in the terminal first stops a machine that is running in the debugger. */
        if (w->app->view.open && !session_is_stopped(d->session) && signals_take_interrupt())
            debugger_stop(w->app->view.engine, "interrupted");
    }
    window_close(w);
    return true;
}
