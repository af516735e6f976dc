/* The window's life: opening, the loop that runs frames and draws, and closing. */
#include "frontend/window/window.h"

#include <math.h>

#include "frontend/host/recent_files.h"
#include "frontend/host/signals.h"
#include "frontend/window/module.h"

enum {
    FIRST_WIDTH = 896,
    FIRST_HEIGHT = 512,
    LEAST_WIDTH = 400,
    LEAST_HEIGHT = 240,
    IDLE_WAIT_MS = 20,
    FAST_FORWARD = 8,
    SLOW_MOTION = 4,
    REWIND_SPEED = 3,
    USUAL_VOLUME = 70
};

static const double STEPPING_SECONDS = 0.03; /* between two drawings */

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

void window_open_file(window *w, const char *path) {
    vip_error error;
    if (session_open(w->session, path, &error)) {
        recent_files_add(path);
        w->watch = (key_watch){0};
        w->paused = false;
    } else {
        report_failure(&error);
    }
    set_title(w);
}

bool window_is_running(const window *w) {
    return w->menu.page == MENU_CLOSED && !session_is_stopped(w->session) &&
           (!w->paused || w->view.open || w->held != HELD_NOTHING);
}

void window_run_frame(window *w) {
    session_run_frame(w->session);
    key_watch_frame(&w->watch, session_machine(w->session));
}

static float gain_of(const window *w) {
    const uint32_t *values = w->settings.values;
    return values[SETTING_MUTE] ? 0 : SOUND_GAIN * (float)values[SETTING_VOLUME] / USUAL_VOLUME;
}

/* A counted step of the debugger does not wait for the wall clock. */
static bool is_stepping(const window *w) {
    const debugger *d = view_engine(w);
    return d && debugger_is_running(d) && !goal_is_open_ended(&d->goal);
}

static void run_steps(window *w) {
    const double end = seconds_now() + STEPPING_SECONDS;
    while (is_stepping(w) && seconds_now() < end)
        session_run_frame(w->session);
}

static void run_frames(window *w) {
    session *s = w->session;
    const double now = seconds_now();
    const uint32_t hurry = MAX_OF(session_hurry(s), w->held == HELD_FAST ? FAST_FORWARD : 1U);
    const double slowness = w->slow ? SLOW_MOTION : 1;
    const uint32_t due = hurry * pacer_frames_due(&w->pacer, now, session_frame_rate(s) / slowness);
    if (due == 0)
        return;
    if (w->held == HELD_REWIND && !s->loading) {
        session_rewind(s, (uint64_t)due * REWIND_SPEED * CDP1861_FRAME_CYCLES);
        return;
    }
    s->sound.speaker = speaker_begin(&w->speaker, hurry / slowness, gain_of(w));
    for (uint32_t i = 0; i < due && (w->view.open || !session_is_over(s)) && !session_is_stopped(s);
         i++)
        window_run_frame(w);
    s->sound.speaker = NULL;
    speaker_end(&w->speaker);
    pacer_count(&w->pacer, now, due);
}

/* Drawing costs far more than emulating, so it happens only when something looks different. */
static void notice_changes(window *w) {
    const vip *machine = session_machine(w->session);
    vip_screen screen;
    screen_capture(&screen, machine, w->view.open ? SCREEN_SO_FAR : SCREEN_LAST_FRAME);
    w->stale |=
        picture_update(&w->picture, &screen, w->view.open ? &(user_settings){0} : &w->settings,
                       machine->video.frame) ||
        (w->view.open && w->view.seen_clock != machine->clock);
    const window_gauges old = w->gauges;
    const double speed = w->pacer.frames_per_second / session_frame_rate(w->session);
    w->gauges = (window_gauges){.leds = vip_get_leds(machine),
                                .percent = speed > 0 ? (int32_t)lround(100 * speed) : 100,
                                .tape_tenths = deck_position(&machine->deck, machine->clock) /
                                               (VIP_CYCLES_PER_SECOND / 10)};
    if (w->settings.values[SETTING_SHOW_KEYPAD])
        w->gauges.keys = (uint32_t)machine->keypad.down << VIP_KEYS | key_watch_polled(&w->watch);
    w->stale |= old.keys != w->gauges.keys || old.leds.q != w->gauges.leds.q ||
                old.leds.tape != w->gauges.leds.tape || old.percent != w->gauges.percent ||
                old.tape_tenths != w->gauges.tape_tenths;
    if (w->notice.text[0] && seconds_now() > w->notice.until) {
        w->notice = (window_notice){0};
        w->stale = true;
    }
}

static void take_events(window *w) {
    const int32_t wait = w->stale               ? 0
                         : window_is_running(w) ? pacer_wait_ms(&w->pacer, seconds_now())
                                                : IDLE_WAIT_MS;
    SDL_Event event;
    /* Not SDL_WaitEventTimeout(): under X11 its wake-up call can reach the server after the window
     * has closed, which is a fatal error. */
    SDL_Delay((uint32_t)MAX_OF(wait, 0));
    /* Widgets take clicks as they are drawn, so each click gets a drawing of its own. */
    while (!w->ui.clicked && SDL_PollEvent(&event)) {
        window_handle_event(w, &event);
        if (event.type == SDL_KEYDOWN)
            run_steps(w); /* or the next key would find the machine still running */
    }
}

void window_step(window *w) {
    take_events(w);
    run_steps(w);
    if (window_is_running(w))
        run_frames(w);
    else
        w->pacer = pacer_start(seconds_now());
    if (session_is_stopped(w->session) && !w->view.open && !session_is_over(w->session))
        view_open(w);
    notice_changes(w);
    if (w->stale)
        window_draw(w);
}

/* Left to choose, SDL falls back on drivers that show nothing. */
static bool has_real_display(void) {
    const char *driver = SDL_GetCurrentVideoDriver();
    return SDL_getenv("SDL_VIDEODRIVER") ||
           (strcmp(driver, "offscreen") != 0 && strcmp(driver, "dummy") != 0);
}

SDL_Point window_scaled_size(int32_t width, int32_t height) {
    SDL_Rect desktop = {0};
    SDL_GetDisplayBounds(0, &desktop);
    const int32_t scale = MAX_OF(desktop.h / 1000, 1);
    return (SDL_Point){scale * width, scale * height};
}

static bool create(window *w, vip_error *error) {
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_RENDER_SCALE_QUALITY, "nearest");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    if (SDL_Init(SDL_INIT_VIDEO) != 0 || !has_real_display())
        return vip_fail(error, "cannot open the display");
    const SDL_Point size = window_scaled_size(FIRST_WIDTH, FIRST_HEIGHT);
    const bool full = option_given(w->session->options, OPTION_FULLSCREEN);
    w->handle =
        SDL_CreateWindow("cosmac", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x, size.y,
                         SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI |
                             (full ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0));
    w->ui.renderer = w->handle ? SDL_CreateRenderer(w->handle, -1, 0) : NULL;
    if (!w->ui.renderer)
        return vip_fail(error, "%s", SDL_GetError());
    SDL_SetWindowMinimumSize(w->handle, LEAST_WIDTH, LEAST_HEIGHT);
    return true;
}

static void greet(window *w) {
    const session *s = w->session;
    if (s->program->damaged) {
        on_report(w, REPORT_WARNING, "this tape is damaged, and the program may misbehave");
    } else if (strcmp(s->program->name.text, "Bricks") == 0 && !s->options->file) {
        char hint[100] = "";
        text_append(hint, sizeof hint, "%s starts", keypad_host_key_name(w, 5));
        text_append(hint, sizeof hint, "; %s and", keypad_host_key_name(w, 4));
        text_append(hint, sizeof hint, " %s move the bat", keypad_host_key_name(w, 6));
        on_report(w, REPORT_NOTE, hint);
        w->notice.until += 5;
    }
}

window *window_open(session *s, vip_error *error) {
    window *w = allocate(1, sizeof *w);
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
    w->clicked_key = -1;
    w->slot = 1;
    SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER); /* without it there is still the keyboard */
    settings_load(&w->settings, true);
    if (s->options->file)
        recent_files_add(s->options->file);
    w->layout =
        (keypad_layout)option_number(s->options, OPTION_KEYPAD, w->settings.values[SETTING_KEYPAD]);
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

bool window_run(session *s, vip_error *error) {
    window *w = window_open(s, error);
    if (!w)
        return false;
    while (!w->leaving && (w->view.open || !session_is_over(s)) && !signals_terminated()) {
        window_step(w);
        /* Ctrl+C in the terminal first stops a machine that is running in the debugger. */
        if (!signals_take_interrupt())
            continue;
        if (w->view.open && !session_is_stopped(s))
            debugger_stop(view_engine(w), "interrupted");
        else
            w->leaving = true;
    }
    window_close(w);
    return true;
}
