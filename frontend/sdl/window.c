/* The window's life, from opening to closing. */
#include "frontend/sdl/window.h"

#include "frontend/host/recent_files.h"
#include "frontend/host/signals.h"
#include "frontend/sdl/module.h"
#include "frontend/sdl/placement.h"

enum { FIRST_WIDTH = 896, FIRST_HEIGHT = 512, LEAST_WIDTH = 400, LEAST_HEIGHT = 240 };

static bool on_report(void *context, report_level level, const char *text) {
    window *w = context;
    const double now = seconds_now();
    if (level >= w->notice.level || now > w->notice.until - 2) {
        snprintf(w->notice.text, sizeof w->notice.text, "%s", text);
        w->notice.level = level;
        w->notice.until = now + (level == REPORT_NOTE ? 3 : 8);
    }
    w->stale = true;
    return false;
}

static void set_title(const window *w) {
    file_path title = path_format("%s - cosmac", path_name(w->session->program->name.text));
    SDL_SetWindowTitle(w->handle, make_printable(title.text));
}

void window_take_file(window *w, const char *path, bool for_deck) {
    vip_error error;
    menu_close(w);
    w->shows_deck |= for_deck;
    if (for_deck ? !desk_insert_tape(w->desk, path, &error)
                 : !desk_open(w->desk, path, (read_request){0}, &error)) {
        report_failure(&error);
    } else if (!for_deck) {
        recent_files_add(path);
        w->watch = (key_watch){0};
        w->paused = false;
        set_title(w);
    }
}

/* Left to choose, SDL falls back on drivers that show nothing. */
static bool has_real_display(void) {
    const char *driver = SDL_GetCurrentVideoDriver();
    return SDL_getenv("SDL_VIDEODRIVER") ||
           (strcmp(driver, "offscreen") != 0 && strcmp(driver, "dummy") != 0);
}

static bool create(window *w, vip_error *error) {
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_RENDER_SCALE_QUALITY, "nearest");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    if (SDL_Init(SDL_INIT_VIDEO) != 0 || !has_real_display())
        return vip_fail(error, "cannot open the display");
    const SDL_Point size = placement_first_size((SDL_Point){FIRST_WIDTH, FIRST_HEIGHT});
    const bool full = w->desk->view.fullscreen;
    w->handle =
        SDL_CreateWindow("cosmac", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x, size.y,
                         SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI |
                             (full ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0));
    w->ui.renderer = w->handle ? SDL_CreateRenderer(w->handle, -1, 0) : NULL;
    if (!w->ui.renderer)
        return vip_fail(error, "%s", SDL_GetError());
    SDL_SetWindowMinimumSize(w->handle, MIN_OF(LEAST_WIDTH, size.x), MIN_OF(LEAST_HEIGHT, size.y));
    return true;
}

static void greet(window *w) {
    const session *s = w->session;
    if (s->program->tape.damaged) {
        on_report(w, REPORT_WARNING, "this tape is damaged, and the program may misbehave");
    } else if (strcmp(s->program->name.text, "Bricks") == 0 && !w->desk->view.file) {
        char hint[100] = "";
        text_append(hint, sizeof hint, "%s starts", keypad_host_key_name(w, 5));
        text_append(hint, sizeof hint, "; %s and", keypad_host_key_name(w, 4));
        text_append(hint, sizeof hint, " %s move the bat", keypad_host_key_name(w, 6));
        on_report(w, REPORT_NOTE, hint);
        w->notice.until += 5;
    }
}

window *window_open(desk *d, vip_error *error) {
    session *s = d->session;
    window *w = allocate(1, sizeof *w);
    w->desk = d;
    w->session = s;
    if (!create(w, error)) {
        window_close(w);
        return NULL;
    }
    set_title(w);
    if (!font_open(&w->ui.font, w->ui.renderer))
        report(REPORT_WARNING, "no monospace font is installed, so the window shows no text");
    speaker_open(&w->speaker);
    w->ui.mouse = (SDL_Point){-1, -1};
    w->slot = 1;
    SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER); /* without it there is still the keyboard */
    settings_load(&w->settings, true);
    if (d->view.file)
        recent_files_add(d->view.file);
    if (d->view.has_keypad_layout)
        w->settings.values[SETTING_KEYPAD] = d->view.keypad_layout;
    w->shows_deck = s->loading || s->cassette.tapes.count > 0 || s->cassette.recorder.recording;
    timeline_keep_history(&s->timeline);
    if (session_is_stopped(s))
        view_open(w);
    else
        greet(w);
    report_set_listener(on_report, w);
    w->pacer = pacer_start(seconds_now());
    w->stale = true;
    return w;
}

void window_close(window *w) {
    report_set_listener(NULL, NULL);
    w->session->debugging.speaker = NULL;
    free(w->view.records.items);
    menu_free(&w->menu);
    settings_free(&w->settings);
    speaker_close(&w->speaker);
    picture_close(&w->picture);
    font_close(&w->ui.font);
    if (w->ui.renderer)
        SDL_DestroyRenderer(w->ui.renderer);
    if (w->handle)
        SDL_DestroyWindow(w->handle);
    SDL_Quit();
    free(w);
}

bool window_run(desk *d, vip_error *error) {
    const session *s = d->session;
    window *w = window_open(d, error);
    if (!w)
        return false;
    while (!w->leaving && window_has_frames_left(w) && !signals_want_end()) {
        window_step(w);
        /* Ctrl+C in the terminal first stops a machine that is running in the debugger. */
        if (w->view.open && !session_is_stopped(s) && signals_take_interrupt())
            debugger_stop(view_engine(w), "interrupted");
    }
    window_close(w);
    return true;
}
