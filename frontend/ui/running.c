/* One turn of the window's loop: events, the frames that are due, and a drawing if one is needed.
 */
#include <math.h>

#include "frontend/sdl/window.h"

enum { IDLE_WAIT_MS = 25, FAST_FORWARD = 8, SLOW_MOTION = 4, REWIND_SPEED = 3 };
static const double STEPPING_SECONDS = 0.03; /* between two drawings */

bool window_has_frames_left(const window *w) {
    return w->view.open || !session_is_over(w->session);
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
    return values[SETTING_MUTE] ? 0
                                : SOUND_GAIN * (float)values[SETTING_VOLUME] /
                                      (float)setting_rows[SETTING_VOLUME].usual;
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
    for (uint32_t i = 0; i < due && window_has_frames_left(w) && !session_is_stopped(s); i++)
        window_run_frame(w);
    s->sound.speaker = NULL;
    speaker_end(&w->speaker);
    pacer_count(&w->pacer, now, due);
}

static void update_picture(window *w) {
    const vip *machine = session_machine(w->session);
    vip_screen screen;
    screen_capture(&screen, machine, w->view.open ? SCREEN_SO_FAR : SCREEN_LAST_FRAME);
    w->stale |=
        picture_update(&w->picture, &screen, w->view.open ? &(user_settings){0} : &w->settings,
                       machine->video.frame) ||
        (w->view.open && w->view.seen_clock != machine->clock);
}

static void update_gauges(window *w) {
    const vip *machine = session_machine(w->session);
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
}

/* Drawing costs far more than emulating, so it happens only when something looks different. */
static void notice_changes(window *w, bool has_run) {
    if (has_run || w->stale) {
        update_picture(w);
        update_gauges(w);
    }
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

/* A game may be watched, or played with a controller, without a touch of the keyboard. */
static void keep_display_awake(bool awake) {
    if (awake && !SDL_GetHintBoolean(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, SDL_FALSE))
        SDL_DisableScreenSaver();
    else
        SDL_EnableScreenSaver();
}

void window_step(window *w) {
    const uint64_t clock = session_machine(w->session)->clock;
    take_events(w);
    run_steps(w);
    keep_display_awake(window_is_running(w));
    if (window_is_running(w)) {
        run_frames(w);
    } else {
        w->pacer = pacer_start(seconds_now());
        speaker_rest(&w->speaker);
    }
    if (session_is_stopped(w->session) && !w->view.open && !session_is_over(w->session))
        view_open(w);
    notice_changes(w, session_machine(w->session)->clock != clock);
    if (w->stale)
        window_draw(w);
}
