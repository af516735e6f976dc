#include "frontend/ui/actions.h"

#include "frontend/sdl/files.h"

static void open_menu(window *w) {
    if (w->shows_help)
        w->shows_help = false;
    else
        menu_open(w, MENU_MAIN);
}

static void toggle_help(window *w) {
    w->shows_help = !w->shows_help;
}

static void run_switch_down(window *w) {
    session_set_run_switch(w->session, false);
}

static void run_switch_up(window *w) {
    if (session_machine(w->session)->cpu.mode == CDP1802_RESET)
        session_set_run_switch(w->session, true);
}

static void enter_monitor(window *w) {
    session_reset(w->session, true);
    report(REPORT_NOTE,
           "monitor: key in a 4-digit address, then 0 write, A read, F save or B load");
}

static void toggle_deck(window *w) {
    w->shows_deck = !w->shows_deck;
}

static bool deck_is_shown(const window *w) {
    return w->shows_deck;
}

static void toggle_debugger(window *w) {
    if (w->view.open)
        view_close(w);
    else
        view_open(w);
}

static bool debugger_is_shown(const window *w) {
    return w->view.open;
}

static void toggle_pause(window *w) {
    w->paused = !w->paused;
    report(REPORT_NOTE, w->paused ? "paused; F5 goes on" : "running");
}

static bool is_paused(const window *w) {
    return w->paused;
}

static void advance_frame(window *w) {
    w->paused = true;
    if (!session_is_stopped(w->session))
        window_run_frame(w);
}

static void toggle_slow(window *w) {
    w->slow = !w->slow;
}

static bool is_slow(const window *w) {
    return w->slow;
}

static void hold_fast(window *w) {
    w->held = HELD_FAST;
}

static void hold_rewind(window *w) {
    w->held = HELD_REWIND;
}

static void let_go(window *w) {
    w->held = HELD_NOTHING;
}

static void toggle_setting(window *w, setting_id id) {
    settings_set(&w->settings, id, !w->settings.values[id]);
}

static void toggle_keypad(window *w) {
    toggle_setting(w, SETTING_SHOW_KEYPAD);
}

static void toggle_mute(window *w) {
    toggle_setting(w, SETTING_MUTE);
    report(REPORT_NOTE, w->settings.values[SETTING_MUTE] ? "sound off" : "sound on");
}

static void browse_programs(window *w) {
    menu_open(w, MENU_OPEN);
}

static void restart(window *w) {
    session_restart(w->session);
}

static void paste(window *w) {
    char *text = SDL_GetClipboardText();
    if (board_is_fitted(session_machine(w->session), BOARD_VP601))
        session_type(w->session, text);
    else
        report(REPORT_NOTE, "pasting needs the ASCII keyboard, which is not fitted");
    SDL_free(text);
}

static bool is_fullscreen(const window *w) {
    return SDL_GetWindowFlags(w->handle) & SDL_WINDOW_FULLSCREEN;
}

static void toggle_fullscreen(window *w) {
    SDL_SetWindowFullscreen(w->handle, is_fullscreen(w) ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
}

static void quit(window *w) {
    w->leaving = true;
}

static void browse_tapes(window *w) {
    menu_open(w, MENU_INSERT);
}

static void rewind_tape(window *w) {
    timeline_input(&w->session->timeline, VIP_INPUT_DECK_WIND, 0);
}

static bool deck_is_recording(const window *w) {
    return w->session->cassette.recorder.recording;
}

static void toggle_record(window *w) {
    w->shows_deck = true;
    if (deck_is_recording(w))
        w->session->failed |= !cassette_stop_recording(&w->session->cassette);
    else
        cassette_start_recording(&w->session->cassette);
}

static void set_motion(window *w, deck_motion motion) {
    if (deck_is_recording(w))
        toggle_record(w);
    timeline_input(&w->session->timeline, VIP_INPUT_DECK_MOTION, motion);
}

static bool has_motion(const window *w, deck_motion motion) {
    const vip_deck *deck = &w->session->timeline.machine.deck;
    return deck->has_tape && deck->motion == motion;
}

static void play(window *w) {
    set_motion(w, DECK_PLAYING);
}

static bool is_playing(const window *w) {
    return has_motion(w, DECK_PLAYING);
}

static void play_on_demand(window *w) {
    set_motion(w, DECK_ON_DEMAND);
}

static bool is_on_demand(const window *w) {
    return has_motion(w, DECK_ON_DEMAND);
}

static void stop(window *w) {
    set_motion(w, DECK_STOPPED);
}

const window_action window_actions[ACTION_COUNT] = {
    [ACTION_MENU] = {"Menu", "Esc", SDLK_ESCAPE, .run = open_menu},
    [ACTION_HELP] = {"Keys", "F1", SDLK_F1, .run = toggle_help},
    [ACTION_RESET] = {"Reset (RUN switch)", "F2", SDLK_F2, .run = run_switch_down,
                      .release = run_switch_up},
    [ACTION_MONITOR] = {"Enter the monitor", "F3", SDLK_F3, .run = enter_monitor},
    [ACTION_DECK] = {"Tape deck", "F4", SDLK_F4, .run = toggle_deck, .is_on = deck_is_shown},
    [ACTION_DEBUGGER] = {"Debugger", "F12", SDLK_F12, .run = toggle_debugger,
                         .is_on = debugger_is_shown},
    [ACTION_PAUSE] = {"Pause", "F5", SDLK_F5, .run = toggle_pause, .is_on = is_paused},
    [ACTION_ADVANCE] = {"Advance one frame", "F7", SDLK_F7, .run = advance_frame},
    [ACTION_SLOW] = {"Slow motion", "F6", SDLK_F6, .run = toggle_slow, .is_on = is_slow},
    [ACTION_FAST] = {"Fast-forward, while held", "Tab", SDLK_TAB, .run = hold_fast,
                     .release = let_go},
    [ACTION_REWIND] = {"Rewind, while held", "F8", SDLK_F8, .run = hold_rewind, .release = let_go},
    [ACTION_KEYPAD] = {"Keypad on screen", "F9", SDLK_F9, .run = toggle_keypad},
    [ACTION_MUTE] = {"Mute", "Ctrl+M", SDLK_m, KMOD_CTRL, .run = toggle_mute},
    [ACTION_SAVE_SLOT] = {"Save in the slot", "Ctrl+S", SDLK_s, KMOD_CTRL, .run = save_to_slot},
    [ACTION_LOAD_SLOT] = {"Load from the slot", "Ctrl+L", SDLK_l, KMOD_CTRL, .run = load_from_slot},
    [ACTION_SAVE_FILE] = {"Save as a file", .run = save_to_file},
    [ACTION_SCREENSHOT] = {"Screenshot", "Ctrl+P", SDLK_p, KMOD_CTRL, .run = take_screenshot},
    [ACTION_RECORD_GIF] = {"Record a GIF", "Ctrl+G", SDLK_g, KMOD_CTRL, .run = toggle_gif,
                           .is_on = records_gif},
    [ACTION_RECORD_AUDIO] = {"Record the sound", "Ctrl+U", SDLK_u, KMOD_CTRL, .run = toggle_audio,
                             .is_on = records_audio},
    [ACTION_RECORD_INPUT] = {"Record the input", "Ctrl+I", SDLK_i, KMOD_CTRL,
                             .run = toggle_input_recording, .is_on = records_input},
    [ACTION_OPEN] = {"Open a file", "Ctrl+O", SDLK_o, KMOD_CTRL, .run = browse_programs},
    [ACTION_RESTART] = {"Restart the program", "Ctrl+R", SDLK_r, KMOD_CTRL, .run = restart},
    [ACTION_PASTE] = {"Paste as ASCII keys", "Ctrl+V", SDLK_v, KMOD_CTRL, .run = paste},
    [ACTION_FULLSCREEN] = {"Full screen", "Alt+Enter", SDLK_RETURN, KMOD_ALT,
                           .run = toggle_fullscreen, .is_on = is_fullscreen},
    [ACTION_QUIT] = {"Quit", "Ctrl+Q", SDLK_q, KMOD_CTRL, .run = quit},
    [ACTION_TAPE_INSERT] = {"Insert a tape", .run = browse_tapes},
    [ACTION_TAPE_REWIND] = {"Rewind", .run = rewind_tape},
    [ACTION_TAPE_PLAY] = {"Play", .run = play, .is_on = is_playing},
    [ACTION_TAPE_AUTO] = {"Play when the VIP listens", .run = play_on_demand,
                          .is_on = is_on_demand},
    [ACTION_TAPE_STOP] = {"Stop", .run = stop},
    [ACTION_TAPE_RECORD] = {"Record to a new file", .run = toggle_record,
                            .is_on = deck_is_recording},
};
