/* Playing: time, keys, slots, recordings, the deck and the help. */
#include "tests/support/app_rig.h"

static const ui_point KEY_4_ON_SCREEN = {700, 215};

static void run_frames(uint64_t count) {
    const uint64_t end = machine()->frames + count;
    step_until(machine()->frames >= end);
}

TEST(time_can_be_paused_advanced_rewound_and_restored) {
    open_app(POLLING_PROGRAM);
    run_frames(30);
    tap(KEY_F(5));
    tap_ctrl('s');
    const uint64_t frames = machine()->frames;
    for (int i = 0; i < 5; i++)
        step();
    assert_contains(drawn_text(), "|paused|");
    tap(KEY_F(7));
    assert_int_equal(machine()->frames, frames + 1);
    send_key(EVENT_KEY_DOWN, key_for(KEY_F(8)));
    step_until(machine()->frames < 10);
    send_key(EVENT_KEY_UP, key_for(KEY_F(8)));
    tap_ctrl('l');
    assert_int_equal(machine()->frames, frames);
    close_app();
}

TEST(the_status_line_shows_the_speed) {
    open_app(POLLING_PROGRAM);
    assert_contains(drawn_text(), "|100%|");
    tap(KEY_F(6));
    step_until(find_text(" 25%"));
    send_key(EVENT_KEY_DOWN, key_for(KEY_TAB));
    step_until(find_text("200%"));
    close_app();
}

TEST(key_c_enters_the_monitor_even_if_its_release_comes_in_one_batch_with_the_reset) {
    open_app(POLLING_PROGRAM);
    run_frames(10);
    send_key(EVENT_KEY_DOWN, key_for('4'));
    run_frames(40);
    send_key(EVENT_KEY_DOWN, key_for(KEY_F(2)));
    send_key(EVENT_KEY_UP, key_for(KEY_F(2)));
    send_key(EVENT_KEY_UP, key_for('4'));
    run_frames(60);
    assert_int_equal(machine()->keypad.tested_last_frame,
                     0xFFFF); /* only the monitor scans them all */
    close_app();
}

TEST(a_paused_screen_draws_nothing_once_its_notice_has_gone) {
    open_app(POLLING_PROGRAM);
    run_frames(30);
    tap(KEY_F(5));
    assert_non_null(find_text("paused; F5 goes on"));
    step_until(!find_text("paused; F5 goes on"));
    app->picture.pixels[0] = 0x123456; /* any look at the picture would put this right */
    for (int i = 0; i < 4; i++)
        assert_false(step());
    assert_int_equal(app->picture.pixels[0], 0x123456);
    close_app();
}

TEST(each_recording_can_be_made_twice) {
    open_app(POLLING_PROGRAM);
    for (int i = 0; i < 4; i++) {
        tap_ctrl('g');
        tap_ctrl('u');
        tap_ctrl('i');
        run_frames(1);
    }
    tap_ctrl('p');
    assert_string_equal(sh_ok("echo poll-*").out, "poll-1.gif poll-1.png poll-1.replay poll-1.wav "
                                                  "poll-2.gif poll-2.replay poll-2.wav\n");
    close_app();
}

static void show_keypad(void) {
    open_app(POLLING_PROGRAM);
    tap(KEY_F(9));
    step_until(key_watch_polled(&app->watch) == (1 << 4 | 1 << 6));
}

TEST(the_keypad_on_screen_lights_polled_keys_and_takes_clicks) {
    show_keypad();
    assert_int_equal(colour_at(KEY_4_ON_SCREEN), COLOUR_LIT_KEY);
    assert_int_equal(colour_at(place_of_text("Z")), COLOUR_RAISED);
    give((ui_event){EVENT_MOUSE_DOWN, .point = KEY_4_ON_SCREEN});
    step_until(machine()->keypad.down == 1 << 4);
    assert_int_equal(colour_at(KEY_4_ON_SCREEN), COLOUR_SELECTED);
    give((ui_event){EVENT_MOUSE_UP, .point = KEY_4_ON_SCREEN});
    step_until(machine()->keypad.down == 0);
    close_app();
}

TEST(the_arrows_and_a_controller_press_the_keys_of_the_game) {
    open_app(POLLING_PROGRAM);
    run_frames(30);
    send_key(EVENT_KEY_DOWN, key_for(KEY_RIGHT));
    step_until(machine()->keypad.down == 1 << 6);
    send_key(EVENT_KEY_UP, key_for(KEY_RIGHT));
    give((ui_event){EVENT_PAD_DOWN, .button = CONTROL_LEFT});
    step_until(machine()->keypad.down == 1 << 4);
    give((ui_event){EVENT_PAD_GONE});
    step_until(machine()->keypad.down == 0);
    close_app();
}

/* Each of these is on key 4. */
enum { BY_KEY, BY_ARROW, BY_MOUSE, BY_PAD, BY_OTHER_PAD, WAYS };

static uint16_t keys_after(int way, bool down) {
    if (way <= BY_ARROW)
        send_key(down ? EVENT_KEY_DOWN : EVENT_KEY_UP, key_for(way == BY_KEY ? 'q' : KEY_LEFT));
    else if (way == BY_MOUSE)
        give((ui_event){down ? EVENT_MOUSE_DOWN : EVENT_MOUSE_UP, .point = KEY_4_ON_SCREEN});
    else
        give((ui_event){down ? EVENT_PAD_DOWN : EVENT_PAD_UP, .pad = way, .button = CONTROL_LEFT});
    run_frames(12);
    return machine()->keypad.down;
}

TEST(a_key_stays_down_until_the_last_input_on_it_lets_go) {
    show_keypad();
    for (int way = 0; way < WAYS; way++) {
        assert_int_equal(keys_after(way, true), 1 << 4);
        keys_after((way + 1) % WAYS, true);
        assert_int_equal(keys_after(way, false), 1 << 4);
        assert_int_equal(keys_after((way + 1) % WAYS, false), 0);
    }
    close_app();
}

static const char *slot_in_menu(void) {
    tap(KEY_ESCAPE);
    pick("Saved states");
    const char *value = formatted("%s", drawn_text());
    tap(KEY_ESCAPE);
    tap(KEY_ESCAPE);
    return value;
}

static void drop_and_pause(const char *program) {
    app_event(app, &(ui_event){EVENT_DROP, .text = program});
    tap(KEY_F(5));
}

static uint64_t frames_in_slot_of(const char *program) {
    drop_and_pause(program);
    tap_ctrl('l');
    return machine()->frames;
}

TEST(namesakes_have_slots_of_their_own_and_one_stored_by_name_is_offered_and_kept) {
    enum { FIXTURE_FRAMES = 199 };
    sh_ok("mkdir -p a b ~/.local/share/cosmac/states && printf '\\022\\000' >a/game.ch8 && "
          "printf '\\140\\001\\022\\000' >b/game.ch8 && cp a/game.ch8 renamed.ch8 && "
          "cp $PROJECT/tests/fixtures/by-name.game.ch8.1.state "
          "~/.local/share/cosmac/states/game.ch8.1.state");
    open_app(POLLING_PROGRAM);
    assert_int_equal(frames_in_slot_of("a/game.ch8"), FIXTURE_FRAMES);
    assert_contains(drawn_text(), "by name alone");
    assert_contains(slot_in_menu(), "|Save|older, by name|2  |");
    tap(KEY_F(7));
    tap_ctrl('s');
    assert_contains(slot_in_menu(), "|Save|2  |");
    drop_and_pause("b/game.ch8");
    tap(KEY_F(7));
    tap_ctrl('s');
    assert_int_equal(frames_in_slot_of("a/game.ch8"), FIXTURE_FRAMES + 1);
    assert_int_equal(frames_in_slot_of("renamed.ch8"), FIXTURE_FRAMES + 1);
    assert_int_equal(frames_in_slot_of("b/game.ch8"), 1);
    sh_ok("cmp $PROJECT/tests/fixtures/by-name.game.ch8.1.state "
          "~/.local/share/cosmac/states/game.ch8.1.state");
    close_app();
}

TEST(the_help_names_each_key_until_a_click) {
    open_app(POLLING_PROGRAM);
    tap(KEY_F(1));
    assert_contains(drawn_text(), "|Q|4|W|5|");
    for (const action_row *row = action_rows; row < action_rows + ACTION_COUNT; row++)
        if (row->key_name)
            assert_contains(drawn_text(), formatted("|%s|%s|", row->key_name, row->label));
    click((ui_point){5, 5});
    assert_null(find_text("Ctrl+Q"));
    tap_key((ui_key){.code = KEY_ENTER, WITH_ALT});
    assert_true(app->host.is_fullscreen(NULL));
    tap_ctrl('q');
    assert_true(app_is_over(app));
    close_app();
}

/* With one repeat, which would undo a toggle. */
static void hold(int32_t code) {
    ui_key key = key_for(code);
    give((ui_event){EVENT_KEY_DOWN, key});
    key.repeated = true;
    tap_key(key);
}

TEST(a_held_key_toggles_once_but_goes_on_moving_and_stepping) {
    open_app(POLLING_PROGRAM);
    hold(KEY_F(5));
    assert_true(app->paused);
    hold(KEY_ESCAPE);
    assert_int_equal(app->menu.page, MENU_MAIN);
    pick("Settings");
    hold(KEY_ENTER);
    assert_int_equal(app->settings.values[SETTING_KEYPAD], 1);
    hold(KEY_LEFT);
    assert_int_equal(app->settings.values[SETTING_KEYPAD], 0);
    hold(KEY_DOWN);
    assert_int_equal(app->menu.list.selected, 2);
    click((ui_point){0, 100});
    hold(KEY_F(12));
    const uint64_t clock = machine()->clock;
    hold(KEY_F(8));
    assert_int_equal(machine()->clock, clock + 2);
    hold(KEY_F(5));
    assert_false(session_is_stopped(app->session));
    hold(KEY_F(5));
    assert_true(session_is_stopped(app->session));
    hold(KEY_F(9));
    assert_int_equal(app->view.engine->stops.all.count, 1);
    close_app();
}

TEST(nothing_overlaps_with_the_deck_the_keypad_errors_and_a_notice_showing) {
    static const ui_point sizes[] = {{896, 512}, {1280, 720}};
    static const int lengths[] = {40, 140, 400};
    open_app(POLLING_PROGRAM);
    sh_ok("cosmac tape encode poll.asm -o 'a tape whose name is much too long for its room.wav'");
    tap(KEY_F(4));
    give((ui_event){EVENT_DROP, .text = "a tape whose name is much too long for its room.wav"});
    put_text("poll.asm", " a\n b\n c\n d\n e\n f\n");
    tap_ctrl('e');
    tap(KEY_F(3));
    assert_contains(drawn_text(), "errors in poll.asm");
    assert_contains(drawn_text(), "|Q|4|W|5|");
    for (int debugging = 0; debugging < 2; debugging++, tap(KEY_F(12)))
        for (size_t i = 0; i < COUNT_OF(sizes) * COUNT_OF(lengths); i++) {
            app_tell(app, REPORT_ERROR, formatted("%0*d", lengths[i / 2], 0));
            resize(sizes[i % 2].x, sizes[i % 2].y);
            assert_contains(drawn_text(), "0000000000");
            assert_texts_have_room();
        }
    close_app();
}

TEST(rewinding_shows_how_far_it_has_gone_and_how_much_there_was) {
    open_app(POLLING_PROGRAM);
    run_frames(302);
    send_key(EVENT_KEY_DOWN, key_for(KEY_F(8)));
    step_until(machine()->frames <= 180);
    assert_contains(drawn_text(), "|Back 0:02.0 of 0:05.0  |");
    step_until(find_text("Back 0:05.0 of 0:05.0"));
    send_key(EVENT_KEY_UP, key_for(KEY_F(8)));
    step_until(find_text("poll.asm") && !find_text("Back"));
    close_app();
}

static void touch(event_kind kind, int32_t finger, ui_point point) {
    give((ui_event){kind, .point = point, .finger = finger});
}

static ui_point on_keypad(int32_t column, int32_t row) {
    const ui_rect keypad = app->keypad;
    return (ui_point){keypad.x + (2 * column + 1) * keypad.w / 8,
                      keypad.y + (2 * row + 1) * keypad.h / 8};
}

TEST(each_finger_holds_a_key_unless_a_menu_covers_the_keypad) {
    open_app(POLLING_PROGRAM);
    give((ui_event){EVENT_RESIZE, .point = {780, 1400}, .fineness = 200, .is_touched = true});
    const ui_point four = on_keypad(0, 1);
    assert_true(app->keypad.w > 700 && app->ui.font.size >= 24);
    touch(EVENT_FINGER_DOWN, 7, four);
    touch(EVENT_FINGER_DOWN, 8, on_keypad(2, 1));
    run_frames(20);
    assert_int_equal(machine()->keypad.down, 1 << 4 | 1 << 6);
    touch(EVENT_FINGER_UP, 7, (ui_point){0});
    run_frames(20);
    assert_int_equal(machine()->keypad.down, 1 << 6);
    touch(EVENT_FINGER_UP, 8, (ui_point){0});
    tap(KEY_ESCAPE);
    touch(EVENT_FINGER_DOWN, 9, four);
    assert_int_equal(app->holders.count, 0);
    close_app();
}

TEST(fingers_have_a_keypad_in_the_debugger_while_it_runs) {
    open_app(POLLING_PROGRAM);
    give((ui_event){EVENT_RESIZE, .point = {780, 1400}, .fineness = 200, .is_touched = true});
    tap(KEY_F(12));
    assert_int_equal(app->keypad.w, 0);
    tap(KEY_F(5));
    touch(EVENT_FINGER_DOWN, 7, on_keypad(0, 1));
    run_frames(20);
    assert_int_equal(machine()->keypad.down, 1 << 4);
    close_app();
}

static mouse_events stroke(ui_point to, double seconds, bool lifts) {
    const ui_font font = {16, 10, 20};
    touch_state state = {0};
    touch_follow(&state, &(ui_event){EVENT_FINGER_DOWN, .point = {100, 200}}, font, 0);
    const mouse_events moved =
        touch_follow(&state, &(ui_event){EVENT_FINGER_MOVE, .point = to}, font, 0);
    return lifts ? touch_follow(&state, &(ui_event){EVENT_FINGER_UP, .point = to}, font, seconds)
                 : moved;
}

TEST(a_finger_clicks_scrolls_and_drags) {
    const ui_event tapped = stroke((ui_point){103, 197}, 0.1, true).items[0];
    assert_true(tapped.kind == EVENT_MOUSE_DOWN && tapped.button == MOUSE_LEFT);
    assert_int_equal(tapped.point.x, 100);
    assert_int_equal(stroke((ui_point){100, 200}, 0.8, true).items[0].button, MOUSE_RIGHT);
    assert_int_equal(stroke((ui_point){105, 70}, 0, false).items[0].notches, 2);
    assert_int_equal(stroke((ui_point){105, 70}, 0.1, true).count, 0);
    assert_int_equal(stroke((ui_point){160, 205}, 0, false).items[0].kind, EVENT_MOUSE_DOWN);
    assert_int_equal(stroke((ui_point){160, 205}, 0.1, true).items[0].kind, EVENT_MOUSE_UP);
}

TEST(a_hosts_wording_replaces_whole_words_only) {
    const ui_rewording wording[] = {{"F1", "Alt+H"}, {"Ctrl+=", ""}, {0}};
    assert_string_equal(reword(wording, "F1, Shift+F1, F10, EF1 Ctrl+=").text,
                        "Alt+H, Shift+Alt+H, F10, EF1 ");
    assert_string_equal(reword(NULL, "F1").text, "F1");
}

SUITE(T(time_can_be_paused_advanced_rewound_and_restored), T(the_status_line_shows_the_speed),
      T(key_c_enters_the_monitor_even_if_its_release_comes_in_one_batch_with_the_reset),
      T(a_paused_screen_draws_nothing_once_its_notice_has_gone),
      T(each_recording_can_be_made_twice),
      T(the_keypad_on_screen_lights_polled_keys_and_takes_clicks),
      T(the_arrows_and_a_controller_press_the_keys_of_the_game),
      T(a_key_stays_down_until_the_last_input_on_it_lets_go),
      T(namesakes_have_slots_of_their_own_and_one_stored_by_name_is_offered_and_kept),
      T(the_help_names_each_key_until_a_click),
      T(a_held_key_toggles_once_but_goes_on_moving_and_stepping),
      T(nothing_overlaps_with_the_deck_the_keypad_errors_and_a_notice_showing),
      T(rewinding_shows_how_far_it_has_gone_and_how_much_there_was),
      T(each_finger_holds_a_key_unless_a_menu_covers_the_keypad),
      T(fingers_have_a_keypad_in_the_debugger_while_it_runs), T(a_finger_clicks_scrolls_and_drags),
      T(a_hosts_wording_replaces_whole_words_only))
