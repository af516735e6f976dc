/* All the screens, round one session. A host drives it so:
 *
 *     ui_app *app = app_open(session, &host, &setup);
 *     while (!app_is_over(app)) {
 *         wait for app_wait_ms(app), and give each event to app_event(), first of all the size;
 *         if (app_step(app))
 *             show what has been drawn;
 *     }
 *     app_close(app);
 */
#ifndef FRONTEND_UI_APP_H
#define FRONTEND_UI_APP_H

#include "frontend/ui/bench/view.h"
#include "frontend/ui/debug/view.h"
#include "frontend/ui/file_watch.h"
#include "frontend/ui/firmware_dialog.h"
#include "frontend/ui/key_holders.h"
#include "frontend/ui/line/view.h"
#include "frontend/ui/menu/bar.h"
#include "frontend/ui/menu/menu.h"
#include "frontend/ui/pacer.h"
#include "frontend/ui/pads.h"
#include "frontend/ui/panels/notice.h"
#include "frontend/ui/panels/panels.h"
#include "frontend/ui/timing/view.h"
#include "frontend/ui/touch.h"

/* Zeroed, the settings apply. */
typedef struct {
    bool chooses_keypad;
    keypad_layout keypad;
    bool is_demo;            /* the user named no file */
    bool may_show_side;      /* if the program is from a tape with damage, or with others */
    const char *unread_tape; /* to take the place of the session's program */
} app_setup;

/* Each is a row in browsing.c. */
typedef enum { BROWSE_TO_RUN, BROWSE_FOR_DECK, BROWSE_FOR_BENCH, BROWSE_TO_MEND } browse_purpose;

/* Whatever the status line and the deck show that can change by itself. */
typedef struct {
    vip_leds leds;
    int32_t percent;
    uint32_t tape_tenths;
    uint32_t keys; /* down and polled, if the keypad is on screen */
} app_gauges;

/* The user's program, while the debugger steps through a case of the timing view. */
typedef struct {
    session *session; /* NULL at other times */
    debug_view view;
    key_watch watch;
    tape_job errand;
    bool shows_deck, paused;
} parked_program;

typedef struct {
    session *session;
    ui_host host;
    ui_state ui;
    user_settings settings;

    picture_view picture;
    menu_state menu;
    browse_purpose purpose;
    menu_bar bar;
    double mouse_rests_at; /* the time from which a full screen does without the bar */
    debug_view view;
    line_view line;
    bench_view bench;
    timing_view timing;
    parked_program parked;
    firmware_dialog firmware;
    window_notice notice;
    list_state errors;
    uint64_t seen_openings;
    app_gauges gauges;
    bool shows_help, shows_deck, shows_bar;

    tape_job errand;   /* what the user has set out to do by hand */
    tape_job tape_job; /* what the machine is doing */
    tape_prompt prompt;
    bool is_in_monitor;

    frame_pacer pacer;
    file_watch files;
    key_watch watch;
    key_holders holders;
    touch_state touch;
    ui_rect keypad; /* on the screen, if nothing covers it */
    pad_set pads;
    action_id held; /* ACTION_FAST, ACTION_REWIND or ACTION_NONE */
    /* If that was chosen from a menu, it lasts until then, and while whatever chose it is down. */
    double held_until;
    bool button_is_down; /* the last key or controller's button that was pressed */
    rewind_gauge rewind;
    double rewind_shown_until;
    bool paused, slow;
    bool is_shortcut; /* the key that is down was a command, so its text is not meant */
    bool takes_text;  /* the last key went to the ASCII keyboard */
    bool stale;       /* it needs drawing */
    bool leaving;
} ui_app;

ui_app *app_open(session *s, const ui_host *host, const app_setup *setup);
void app_close(ui_app *app);

void app_event(ui_app *app, const ui_event *event);

/* For a host that has buttons and a chooser of its own. */
void app_press(ui_app *app, action_id action);
void app_leave_case(ui_app *app); /* from a spare machine, back to the user's */
void app_take_chosen(ui_app *app, browse_purpose purpose, const char *path);
void app_choose_beside(ui_app *app, const char *path); /* in the file browser, to run it */

/* For each message that reaches the session's sink. */
void app_tell(ui_app *app, report_level level, const char *text);

/* Runs the frames that are due. Draws if anything looks different, and returns whether it did. */
bool app_step(ui_app *app);

/* How long a host may wait for an event. When nothing is going on, that is a few seconds. */
int32_t app_wait_ms(const ui_app *app);

static inline bool app_is_in_menu(const ui_app *app) {
    return app->menu.page != MENU_CLOSED || bar_is_open(&app->bar);
}

/* The path or the title of what the user is looking at. */
static inline const char *app_subject(const ui_app *app) {
    const tape_bench *bench = app->bench.open ? app->bench.bench : NULL;
    return bench && bench->capture_count > 0 ? bench->captures[0]->source.name
                                             : app->session->program->name.text;
}

/* By one of the screens in covers.c. */
static inline bool app_is_covered(const ui_app *app) {
    return app->bench.open || app->timing.open;
}

static inline bool app_is_running(const ui_app *app) {
    return !app_is_in_menu(app) && !session_is_stopped(app->session) && !line_is_open(&app->line) &&
           !firmware_dialog_is_open(&app->firmware) && !app_is_covered(app) &&
           (!app->paused || app->view.open || app->held != ACTION_NONE);
}

/* A limit on the frames does not end a window that shows the debugger. */
static inline bool app_is_over(const ui_app *app) {
    return app->leaving || (app->view.engine && app->view.engine->wants_to_quit) ||
           (!app->view.open && session_is_over(app->session));
}

#endif
