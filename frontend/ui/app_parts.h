/* How the app's own files call each other. Each uses only those that are above it here. */
#ifndef FRONTEND_UI_APP_PARTS_H
#define FRONTEND_UI_APP_PARTS_H

#include "frontend/ui/app.h"

static inline void app_uncover(ui_app *app) {
    app->bench.open = app->timing.open = false;
}

/* running.c */
void app_run_frame(ui_app *app);
void app_run_steps(ui_app *app);
void app_run_due_frames(ui_app *app);
void app_expire_rewind_gauge(ui_app *app);

/* bench/hooks.c */
void app_put_on_bench(ui_app *app, const char *path, bench_purpose purpose);
bool app_toggle_bench(ui_app *app); /* false if there is no tape for it */
void app_work_at_bench(ui_app *app);
action_id app_obey_bench(ui_app *app, const bench_request *asked); /* what is left to do */

/* timing/hooks.c */
void app_toggle_timing(ui_app *app);
action_id app_obey_timing(ui_app *app, const timing_request *asked); /* what is left to do */
bool app_may_act(const ui_app *app, action_id action); /* not on a program that is parked */

/* covers.c. What each returns or leaves is still to be done. */
typedef struct {
    const char *title;
    const help_page *help;
    action_id (*draw)(ui_app *app, ui_rect area);
    bool (*take_key)(ui_app *app, ui_key key, action_id *left);
    void (*take_text)(ui_app *app, const char *text);
} app_cover;

const app_cover *app_cover_of(const ui_app *app); /* or NULL */

/* taping.c */
void app_toggle_tape_recording(ui_app *app);
void app_move_tape(ui_app *app, deck_motion motion);
void app_wind_tape(ui_app *app, uint32_t position);
void app_wind_to_program(ui_app *app, bool forwards);
void app_begin_errand(ui_app *app, tape_job errand); /* enters the monitor */
bool app_follow_tape(ui_app *app);                   /* returns whether the deck looks different */

/* browsing.c */
void app_take_file(ui_app *app, const char *path, bool for_deck);
void app_start_browser(ui_app *app, browse_purpose purpose, const char *file); /* may be NULL */
bool app_pick_file(ui_app *app, const char *name); /* false for a folder, which is entered */

/* firmware_offer.c */
void app_offer_firmware(ui_app *app, const firmware_wait *wait);
void app_follow_firmware(ui_app *app);
bool app_give_to_firmware_dialog(ui_app *app, const ui_event *event); /* whether it took it */

/* obey.c */
void app_act(ui_app *app, action_id action);
void app_end_action(ui_app *app, action_id action); /* of one that lasts while its key is held */
void app_choose(ui_app *app, action_id action);     /* from a menu or by a button */
void app_end_chosen_action(ui_app *app);            /* if its time has come */
void app_obey_menu(ui_app *app, const menu_choice *choice);
void app_obey_view(ui_app *app);
void app_open_menu(ui_app *app, menu_page page);
void app_open_debugger(ui_app *app);
action_switches app_switches(const ui_app *app);
game_keys app_game_keys(const ui_app *app);

/* line/hooks.c */
bool app_give_to_line(ui_app *app, const ui_event *event); /* whether its overlay took it */
void app_follow_line(ui_app *app);

/* screen.c */
void app_look(ui_app *app);         /* at the machine, for whether a drawing is needed */
void app_follow_mouse(ui_app *app); /* for whether the bar shows */
void app_draw(ui_app *app);

static inline keyboard_map app_keyboard(const ui_app *app) {
    return (keyboard_map){(keypad_layout)app->settings.values[SETTING_KEYPAD], app->host.key_name};
}

#endif
