/* Does what the user has asked for, by a key, a button or the menu. */
#include <stdlib.h>

#include "frontend/ui/app_parts.h"

static const double SHORTEST_HOLD_SECONDS = 0.4; /* so that a mere click is seen to work */

static void note(const ui_app *app, const char *text) {
    tell(&app->session->setup.host.messages, REPORT_NOTE, "%s", text);
}

static controls_owner owner_of(const session *s) {
    return (controls_owner){s->key.text, path_name(s->program->name.text)};
}

game_keys app_game_keys(const ui_app *app) {
    return settings_game_keys(&app->settings, owner_of(app->session), &app->watch);
}

action_switches app_switches(const ui_app *app) {
    const ui_files *files = &app->host.files;
    const vip_deck *deck = &app->session->timeline.machine.deck;
    const bool is_stopped = session_is_stopped(app->session);
    action_switches switches = {
        .lacking = app->host.lacks,
        .in_debugger = app->view.open,
        .is_covered = app_is_covered(app),
        .idle =
            {
                [ACTION_LISTEN] = !app->host.line.start_listening,
                [ACTION_PLAY_OUT] = !app->host.line.start_playing,
                [ACTION_MEND] = !app->bench.bench,
                [ACTION_FAST] = is_stopped,
                [ACTION_REWIND] = is_stopped,
                [ACTION_TAPE_REWIND] = !deck->has_tape,
                [ACTION_TAPE_PREVIOUS] = !deck->has_tape,
                [ACTION_TAPE_NEXT] = !deck->has_tape,
                [ACTION_TAPE_PLAY] = !deck->has_tape,
                [ACTION_TAPE_AUTO] = !deck->has_tape,
            },
        .on = {
            [ACTION_BENCH] = app->bench.open,
            [ACTION_TIMING] = app->timing.open,
            [ACTION_DECK] = app->shows_deck,
            [ACTION_DEBUGGER] = app->view.open,
            [ACTION_KEYPAD] = app->settings.values[SETTING_SHOW_KEYPAD],
            [ACTION_MUTE] = app->settings.values[SETTING_MUTE],
            [ACTION_FULLSCREEN] = app->host.is_fullscreen(app->host.context),
            [ACTION_PAUSE] = app->view.open ? is_stopped : app->paused,
            [ACTION_SLOW] = app->slow,
            [ACTION_RECORD_GIF] = files->is_keeping(files->context, KEEP_GIF),
            [ACTION_RECORD_AUDIO] = files->is_keeping(files->context, KEEP_AUDIO),
            [ACTION_RECORD_INPUT] = files->is_keeping(files->context, KEEP_INPUT),
            [ACTION_TAPE_RECORD] = app->session->cassette.recorder.recording,
            [ACTION_TAPE_PLAY] = deck->has_tape && deck->motion == DECK_PLAYING,
            [ACTION_TAPE_AUTO] = deck->has_tape && deck->motion == DECK_ON_DEMAND,
        }};
    for (action_id action = 0; action < ACTION_COUNT; action++)
        switches.idle[action] |= !app_may_act(app, action);
    return switches;
}

static void fill_menu(ui_app *app) {
    menu_fill(&app->menu,
              &(menu_scene){app->session, &app->host.files, &app->settings, app_game_keys(app),
                            app_switches(app), app->host.key_wording});
}

void app_open_menu(ui_app *app, menu_page page) {
    holders_release_all(&app->holders, app->session);
    bar_close(&app->bar);
    app->shows_help = false;
    app->menu.page = page;
    app->menu.is_under_main = false;
    app->menu.list = (list_state){0};
    fill_menu(app);
}

static void on_engine_line(void *context, debug_channel channel, const char *line) {
    ui_app *app = context;
    view_say(&app->view, channel, line);
    if (channel == DEBUG_WARNING && !app->view.open)
        tell(&app->session->setup.host.messages, REPORT_WARNING, "%s", line);
    app->stale = true;
}

void app_open_debugger(ui_app *app) {
    session *s = app->session;
    s->debugging.speaker = on_engine_line;
    s->debugging.speaker_context = app;
    holders_release_all(&app->holders, s);
    view_open(&app->view, s, &app->host, &app->settings);
    app->host.grow(app->host.context, USUAL_WIDE_SIZE, USUAL_TALL_SIZE);
    app->stale = true;
}

/* A program that is running goes on. */
static void show_profile(ui_app *app) {
    const bool was_running = !app->paused && !session_is_stopped(app->session);
    app_uncover(app);
    app_open_debugger(app);
    view_show_profile(&app->view);
    if (was_running)
        view_obey(&app->view, &(debug_request){.command = "continue"});
}

static void toggle_debugger(ui_app *app) {
    if (!app->view.open || app_is_covered(app)) {
        app_uncover(app);
        app_open_debugger(app);
        /* A case is taken apart into 1802 instructions, so those are its steps. */
        if (app->parked.session && app->view.scene.level != LEVEL_1802)
            view_obey(&app->view, &(debug_request){.wish = WISH_NEXT_LEVEL});
        return;
    }
    if (app->parked.session) {
        app_leave_case(app);
        return;
    }
    app->session->keys.held_keys = 0;
    view_close(&app->view);
}

static void browse(ui_app *app, browse_purpose purpose) {
    if (app->host.files.choose) {
        app->purpose = purpose;
        app->host.files.choose();
        return;
    }
    app_start_browser(app, purpose, NULL);
    app_open_menu(app, MENU_FILES);
}

void app_choose_beside(ui_app *app, const char *path) {
    app_start_browser(app, BROWSE_TO_RUN, path);
    app_open_menu(app, MENU_FILES);
    app->stale = true;
}

static void reload(ui_app *app) {
    session *s = app->session;
    vip_error error;
    app->stale = true;
    if (app->view.open)
        view_obey(&app->view, &(debug_request){WISH_STOP, .command = "reload"});
    else if (session_reload(s, &error))
        app->watch = (key_watch){0};
    else if (!session_failed_build(s))
        tell(&s->setup.host.messages, REPORT_ERROR, "%s", error.text);
}

static void paste(ui_app *app) {
    char *text = app->host.clipboard();
    if (board_is_fitted(session_machine(app->session), BOARD_VP601))
        session_type(app->session, text);
    else
        note(app, "pasting needs the ASCII keyboard, which is not fitted");
    free(text);
}

static void begin_errand(ui_app *app, tape_job errand) {
    app_uncover(app);
    if (app->view.open)
        toggle_debugger(app);
    app_begin_errand(app, errand);
}

/* Named values go round, and numbers stop at their ends. */
static void step_setting(ui_app *app, setting_id id, int32_t step) {
    const setting_row *row = &setting_rows[id];
    const int32_t most = (int32_t)row->most;
    const int32_t stride = (int32_t)MAX_OF(row->step, 1);
    int32_t value = ((int32_t)app->settings.values[id] / stride + step) * stride;
    value =
        row->choices ? (value + most + 1) % (most + 1) : CLAMP(value, (int32_t)row->least, most);
    app->host.files.change_settings(&app->settings,
                                    &(settings_change){.which = id, .value = (uint32_t)value});
}

static void toggle_pause(ui_app *app) {
    if (!app->view.open) {
        app->paused = !app->paused;
        note(app, WITH_HOST_KEYS(&app->ui, app->paused ? "paused; F5 goes on" : "running"));
    } else if (session_is_stopped(app->session)) {
        view_obey(&app->view, &(debug_request){.command = "continue"});
    } else {
        view_obey(&app->view, &(debug_request){.wish = WISH_STOP});
    }
}

static void advance(ui_app *app) {
    if (app->view.open) {
        view_obey(&app->view, &(debug_request){WISH_STOP, .command = "frame"});
        return;
    }
    app->paused = true;
    if (!session_is_stopped(app->session))
        app_run_frame(app);
}

void app_act(ui_app *app, action_id action) {
    session *s = app->session;
    const ui_host *host = &app->host;
    const ui_files *files = &host->files;
    if (!app_may_act(app, action)) {
        tell(&s->setup.host.messages, REPORT_ERROR, "this is a spare machine; %s goes back",
             WITH_HOST_KEYS(&app->ui, "Ctrl+K"));
        return;
    }
    switch (action) {
    case ACTION_MENU:
        if (!app->shows_help)
            app_open_menu(app, MENU_MAIN);
        app->shows_help = false;
        break;
    case ACTION_HELP: app->shows_help = !app->shows_help; break;
    case ACTION_RESET: session_set_run_switch(s, false); break;
    case ACTION_MONITOR:
        app_begin_errand(app, TAPE_IDLE);
        note(app, "monitor: key in a 4-digit address, then 0 write, A read, F save or B load");
        break;
    case ACTION_DECK: app->shows_deck = !app->shows_deck; break;
    case ACTION_DEBUGGER: toggle_debugger(app); break;
    case ACTION_PAUSE: toggle_pause(app); break;
    case ACTION_ADVANCE: advance(app); break;
    case ACTION_SLOW: app->slow = !app->slow; break;
    case ACTION_FAST:
    case ACTION_REWIND: app->held = action; break;
    case ACTION_KEYPAD: step_setting(app, SETTING_SHOW_KEYPAD, 1); break;
    case ACTION_MUTE:
        step_setting(app, SETTING_MUTE, 1);
        note(app, app->settings.values[SETTING_MUTE] ? "sound off" : "sound on");
        break;
    case ACTION_SAVE_SLOT:
        files->save_slot(files->context, slot_grid_number(&app->menu.slots));
        break;
    case ACTION_LOAD_SLOT:
        files->load_slot(files->context, slot_grid_number(&app->menu.slots));
        break;
    case ACTION_SAVE_FILE: files->keep(files->context, KEEP_STATE); break;
    case ACTION_SCREENSHOT: files->keep(files->context, KEEP_SCREENSHOT); break;
    case ACTION_RECORD_GIF: files->keep(files->context, KEEP_GIF); break;
    case ACTION_RECORD_AUDIO: files->keep(files->context, KEEP_AUDIO); break;
    case ACTION_RECORD_INPUT: files->keep(files->context, KEEP_INPUT); break;
    case ACTION_OPEN: browse(app, BROWSE_TO_RUN); break;
    case ACTION_RECENT: app_open_menu(app, MENU_RECENT); break;
    case ACTION_SLOTS: app_open_menu(app, MENU_STATES); break;
    case ACTION_BOARDS: app_open_menu(app, MENU_BOARDS); break;
    case ACTION_CONTROLS: app_open_menu(app, MENU_CONTROLS); break;
    case ACTION_SETTINGS: app_open_menu(app, MENU_SETTINGS); break;
    case ACTION_RESTART: session_restart(s); break;
    case ACTION_RELOAD: reload(app); break;
    case ACTION_FETCH_FIRMWARE: app_offer_firmware(app, &(firmware_wait){0}); break;
    case ACTION_PASTE: paste(app); break;
    case ACTION_FULLSCREEN:
        host->set_fullscreen(host->context, !host->is_fullscreen(host->context));
        break;
    case ACTION_TIMING: app_toggle_timing(app); break;
    case ACTION_PROFILE: show_profile(app); break;
    case ACTION_LARGER_TEXT: step_setting(app, SETTING_TEXT_SIZE, 1); break;
    case ACTION_SMALLER_TEXT: step_setting(app, SETTING_TEXT_SIZE, -1); break;
    case ACTION_QUIT: app->leaving = true; break;
    case ACTION_BENCH:
        if (!app_toggle_bench(app))
            browse(app, BROWSE_FOR_BENCH);
        break;
    case ACTION_MEND: browse(app, app->bench.bench ? BROWSE_TO_MEND : BROWSE_FOR_BENCH); break;
    case ACTION_TAPE_INSERT: browse(app, BROWSE_FOR_DECK); break;
    case ACTION_TAPE_REWIND: app_wind_tape(app, 0); break;
    case ACTION_TAPE_PREVIOUS: app_wind_to_program(app, false); break;
    case ACTION_TAPE_NEXT: app_wind_to_program(app, true); break;
    case ACTION_SAVE_BY_HAND: begin_errand(app, TAPE_SAVING); break;
    case ACTION_LOAD_BY_HAND: begin_errand(app, TAPE_LOADING); break;
    case ACTION_TAPE_PLAY: app_move_tape(app, DECK_PLAYING); break;
    case ACTION_TAPE_AUTO: app_move_tape(app, DECK_ON_DEMAND); break;
    case ACTION_TAPE_STOP: app_move_tape(app, DECK_STOPPED); break;
    case ACTION_TAPE_RECORD: app_toggle_tape_recording(app); break;
    case ACTION_LISTEN: line_view_listen(&app->line); break;
    case ACTION_PLAY_OUT: line_view_offer_program(&app->line, s); break;
    case ACTION_NONE: break;
    }
}

void app_obey_view(ui_app *app) {
    const action_id action = app->view.action;
    app->view.action = ACTION_NONE;
    app_act(app, action);
}

void app_end_action(ui_app *app, action_id action) {
    if (action == ACTION_RESET && session_machine(app->session)->cpu.mode == CDP1802_RESET)
        session_set_run_switch(app->session, true);
    if (action == ACTION_FAST || action == ACTION_REWIND)
        app->held = ACTION_NONE;
}

void app_choose(ui_app *app, action_id action) {
    if (action == ACTION_NONE)
        return;
    app->menu.page = MENU_CLOSED;
    app_act(app, action);
    if (action == app->held)
        app->held_until = app->host.now() + SHORTEST_HOLD_SECONDS;
    else
        app_end_action(app, action);
}

void app_press(ui_app *app, action_id action) {
    bar_close(&app->bar);
    app_choose(app, action);
    app->stale = true;
}

void app_end_chosen_action(ui_app *app) {
    if (app->held_until == 0 || app->host.now() < app->held_until || app->ui.mouse_down ||
        app->button_is_down)
        return;
    app->held_until = 0;
    app_end_action(app, app->held);
    app->stale = true;
}

static void step_control(ui_app *app, game_control control, int32_t step) {
    enum { CHOICES = CONTROL_AUTOMATIC + 1 };
    const int32_t key = (app_game_keys(app).chosen[control] + step + CHOICES) % CHOICES;
    app->host.files.change_settings(
        &app->settings,
        &(settings_change){control, (uint32_t)key, .program = owner_of(app->session)});
}

static void toggle_board(ui_app *app, board_id board) {
    launch_wishes wishes = app->session->wishes;
    wishes.names_boards = true;
    wishes.boards = session_machine(app->session)->expansion.fitted ^ BOARD_BIT(board);
    vip_error error;
    if (!session_refit(app->session, wishes, &error))
        tell(&app->session->setup.host.messages, REPORT_ERROR, "%s", error.text);
}

static void pick_recent(ui_app *app, size_t index) {
    name_list paths = app->host.files.recent_files();
    if (index < paths.count)
        app_take_file(app, paths.items[index], false);
    names_free(&paths);
}

/* The page stays after a save, to show it. */
static void use_slot(ui_app *app, action_id action) {
    const slot_grid *slots = &app->menu.slots;
    if (action == ACTION_LOAD_SLOT && slots->previews[slots->selected].has_picture)
        app->menu.page = MENU_CLOSED;
    app_act(app, action);
}

static void obey_row(ui_app *app, const menu_choice *choice) {
    const uint32_t which = choice->row.which;
    switch (choice->row.kind) {
    case ROW_PAGE: app_open_menu(app, which); return;
    case ROW_BACK: app_open_menu(app, app->menu.is_under_main ? MENU_MAIN : MENU_CLOSED); return;
    case ROW_FILE:
        if (!app_pick_file(app, choice->row.label))
            app_open_menu(app, MENU_FILES);
        return;
    case ROW_FOLDER_ABOVE:
        browser_climb(&app->menu.browser, &app->host.files, which);
        app_open_menu(app, MENU_FILES);
        return;
    case ROW_FILTER: app_open_menu(app, MENU_FILES); return;
    case ROW_ACTION: app_choose(app, which); return;
    case ROW_RECENT: pick_recent(app, which); break;
    case ROW_BOARD: toggle_board(app, which); break;
    case ROW_SLOT: use_slot(app, which); break;
    case ROW_SETTING: step_setting(app, which, choice->step); break;
    case ROW_CONTROL: step_control(app, which, choice->step); break;
    }
    fill_menu(app);
}

void app_obey_menu(ui_app *app, const menu_choice *choice) {
    if (choice->step == 0)
        return;
    const bool is_under_main = app->menu.page == MENU_MAIN || app->menu.is_under_main;
    obey_row(app, choice);
    app->menu.is_under_main = is_under_main && app->menu.page > MENU_MAIN;
}
