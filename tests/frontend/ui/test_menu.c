/* The menu and the file browser, by keyboard, mouse and controller. */
#include "tests/support/app_rig.h"

static const char *selected_row(void) {
    return app->menu.rows.items[app->menu.list.selected].label;
}

TEST(the_menu_changes_settings_and_boards) {
    open_app(POLLING_PROGRAM);
    tap(KEY_ESCAPE);
    pick("Settings");
    pick("Palette");
    assert_contains(sh_ok("cat $HOME/.config/cosmac/settings.conf").out, "palette = green");
    assert_contains(drawn_text(), " ? green ?|Palette|");
    pick("Back");
    pick("Boards");
    pick(board_get(BOARD_VP590)->title);
    assert_true(board_is_fitted(machine(), BOARD_VP590));
    close_app();
}

TEST(the_mouse_points_chooses_and_closes) {
    open_app(POLLING_PROGRAM);
    tap(KEY_ESCAPE);
    const ui_point row = place_of_text("Arrows and controller");
    give((ui_event){EVENT_MOUSE_MOVE, .point = row});
    assert_int_equal(colour_at(row), COLOUR_SELECTED);
    click(row);
    click(place_of_text("Space, or button A"));
    assert_contains(sh_ok("cat $HOME/.config/cosmac/settings.conf").out, " = - - - - 0 -");
    click((ui_point){1, 100});
    assert_null(find_text("Space, or button A"));
    close_app();
}

TEST(a_controller_works_the_menu) {
    static const int32_t buttons[] = {PAD_START, CONTROL_UP, CONTROL_A};
    open_app(POLLING_PROGRAM);
    for (size_t i = 0; i < COUNT_OF(buttons); i++) {
        assert_false(app_is_over(app));
        give((ui_event){EVENT_PAD_DOWN, .button = buttons[i]});
    }
    assert_true(app_is_over(app));
    close_app();
}

TEST(the_browser_enters_a_zip_archive) {
    open_app(POLLING_PROGRAM);
    sh_ok("cp poll.asm one.asm && cp poll.asm two.asm && zip -qm games.zip one.asm two.asm");
    tap_ctrl('o');
    pick("games.zip");
    pick("two.asm");
    assert_contains(app->session->program->name.text, "games.zip/two.asm");
    tap_ctrl('o');
    assert_string_equal(selected_row(), "two.asm");
    close_app();
}

TEST(a_long_folder_is_dragged_through_and_its_file_becomes_a_recent_one) {
    open_app(POLLING_PROGRAM);
    sh_ok("mkdir -p many/zoo && for i in $(seq 100 199); do cp poll.asm many/p$i.asm; done");
    tap_ctrl('o');
    pick("many");
    assert_contains(drawn_text(), "| up|..| folder|zoo| 73 B |p100.asm|");
    assert_null(find_text("p199.asm"));
    const canvas_mark *first = find_text(" up");
    const ui_point thumb = {first->area.x + first->area.w + 12, first->area.y + 4};
    give((ui_event){EVENT_MOUSE_DOWN, .point = thumb});
    give((ui_event){EVENT_MOUSE_MOVE, .point = {0, 511}});
    give((ui_event){EVENT_MOUSE_UP, .point = {0, 511}});
    click(place_of_text("p199.asm"));
    assert_contains(app->session->program->name.text, "many/p199.asm");
    tap_ctrl('o');
    pick("..");
    pick("poll.asm");
    tap(KEY_ESCAPE);
    pick("Recent files");
    pick("p199.asm");
    assert_contains(app->session->program->name.text, "many/p199.asm");
    close_app();
}

static void choose(action_id action) {
    click(place_of_text(group_titles[action_rows[action].group]));
    click(place_of_text(action_rows[action].label));
}

TEST(every_action_is_in_the_bar_and_in_the_menu_with_its_key) {
    open_app(POLLING_PROGRAM);
    for (const action_row *row = action_rows; row < action_rows + ACTION_COUNT; row++) {
        const char *title = group_titles[row->group];
        const char *entry = formatted("%s|%s|", row->key_name ? row->key_name : "", row->label);
        tap_key((ui_key){.code = title[0] - 'A' + 'a', WITH_ALT});
        assert_contains(drawn_text(), entry);
        tap(KEY_ESCAPE);
        tap(KEY_ESCAPE);
        pick(title);
        assert_contains(drawn_text(), entry);
        click((ui_point){1, 100});
    }
    close_app();
}

TEST(the_bar_works_by_mouse_and_by_keys_and_shows_what_is_on) {
    open_app(POLLING_PROGRAM);
    choose(ACTION_SLOW);
    assert_true(app->slow);
    click(place_of_text("File"));
    hover(place_of_text("Speed"));
    assert_contains(drawn_text(), "|F6|on  |Slow motion|");
    tap(KEY_RIGHT);
    tap(KEY_ENTER);
    assert_true(app->shows_deck);
    tap_key((ui_key){.code = 'm', WITH_ALT});
    tap('b');
    tap(KEY_ENTER);
    assert_int_equal(app->menu.page, MENU_BOARDS);
    close_app();
}

TEST(in_the_debugger_the_menus_name_only_the_keys_that_it_leaves_alone) {
    open_app(POLLING_PROGRAM);
    tap(KEY_F(12));
    copied[0] = '\0'; /* or after a paste, Esc would clear the console's line */
    const action_switches switches = {.in_debugger = true};
    for (action_id id = 0; id < ACTION_COUNT; id++) {
        const ui_key key = {.code = action_rows[id].key, action_rows[id].modifier};
        view_obey(&app->view, &(debug_request){WISH_STOP});
        if (action_rows[id].key_name)
            assert_int_equal(view_key(&app->view, &(ui_event){EVENT_KEY_DOWN, key}),
                             !action_key_name(id, &switches)[0]);
    }
    close_app();
    open_app(POLLING_PROGRAM);
    tap(KEY_F(12));
    click(place_of_text("Speed"));
    assert_contains(drawn_text(), "|on  |Pause|Advance one frame|Slow motion|");
    click(place_of_text("Pause"));
    assert_false(session_is_stopped(app->session));
    close_app();
}

TEST(in_full_screen_the_bar_hides_until_the_mouse_moves) {
    open_app(POLLING_PROGRAM);
    tap_key((ui_key){.code = KEY_ENTER, WITH_ALT});
    step_until(!find_text("Machine"));
    hover((ui_point){300, 300});
    assert_non_null(find_text("Machine"));
    step_until(!find_text("Machine"));
    tap_key((ui_key){.code = KEY_ENTER, WITH_ALT});
    assert_non_null(find_text("Machine"));
    close_app();
}

TEST(the_hints_of_the_status_line_can_be_clicked) {
    open_app(POLLING_PROGRAM);
    click(place_of_text("F1 help"));
    assert_true(app->shows_help);
    click((ui_point){1, 100});
    tap(KEY_F(12));
    click(place_of_text("F12 close"));
    assert_false(app->view.open);
    click(place_of_text("Esc menu"));
    assert_int_equal(app->menu.page, MENU_MAIN);
    close_app();
}

TEST(the_arrows_beside_a_value_step_it_down_and_up) {
    open_app(POLLING_PROGRAM);
    const uint32_t usual = app->settings.values[SETTING_VOLUME];
    choose(ACTION_SETTINGS);
    hover(place_of_text("Volume"));
    click(place_of_text("? "));
    assert_true(app->settings.values[SETTING_VOLUME] < usual);
    const ui_rect value = find_text("? ")->area;
    click((ui_point){value.x + value.w - 2, value.y + 2});
    assert_int_equal(app->settings.values[SETTING_VOLUME], usual);
    close_app();
}

TEST(rewind_and_fast_forward_last_while_the_mouse_is_down_and_a_click_does_a_little) {
    open_app(POLLING_PROGRAM);
    click(place_of_text("Speed"));
    give((ui_event){EVENT_MOUSE_DOWN, .point = place_of_text("Fast-forward")});
    step_until(machine()->frames > 600);
    assert_int_equal(app->held, ACTION_FAST);
    give((ui_event){EVENT_MOUSE_UP});
    assert_int_equal(app->held, ACTION_NONE);
    const uint64_t frames = machine()->frames;
    choose(ACTION_REWIND);
    step_until(app->held == ACTION_NONE);
    assert_in_range(frames - machine()->frames, 50, 100);
    close_app();
}

TEST(the_browser_starts_at_the_current_file_and_filters_as_you_type) {
    open_app(POLLING_PROGRAM);
    sh_ok("mkdir -p shelf && for n in a 'Space Race' spacer race; do cp poll.asm \"shelf/$n.asm\"; "
          "done");
    give((ui_event){EVENT_DROP, .text = "shelf/race.asm"});
    tap_ctrl('o');
    assert_string_equal(selected_row(), "race.asm");
    type("race sx");
    assert_contains(drawn_text(), "No name here");
    tap(KEY_ENTER);
    tap(KEY_BACKSPACE);
    type("p");
    assert_int_equal(app->menu.rows.count, 1);
    tap(KEY_ENTER);
    assert_contains(app->session->program->name.text, "shelf/Space Race.asm");
    tap_ctrl('o');
    type("zz");
    tap(KEY_ESCAPE);
    assert_string_equal(selected_row(), "Space Race.asm");
    tap(KEY_ESCAPE);
    assert_int_equal(app->menu.page, MENU_CLOSED);
    close_app();
}

TEST(the_browser_goes_up_and_down_by_mouse_alone) {
    open_app(POLLING_PROGRAM);
    sh_ok("mkdir -p top/middle/low && cp poll.asm top/middle/low/deep.asm && cp poll.asm "
          "top/high.asm");
    give((ui_event){EVENT_DROP, .text = "top/middle/low/deep.asm"});
    step_until(!app->notice.text[0]);
    choose(ACTION_OPEN);
    click(place_of_text("top/"));
    assert_string_equal(selected_row(), "middle");
    click(place_of_text("middle"));
    click(place_of_text(".."));
    click(place_of_text("high.asm"));
    assert_contains(app->session->program->name.text, "top/high.asm");
    choose(ACTION_OPEN);
    click(place_of_text("Close"));
    assert_int_equal(app->menu.page, MENU_CLOSED);
    close_app();
}

static const canvas_mark *last_image(void) {
    const canvas_mark *mark = drawn.items + drawn.count - 1;
    while (mark->kind != MARK_IMAGE)
        mark--;
    return mark;
}

TEST(a_slot_shows_its_picture_and_date_and_a_click_saves_or_loads_it) {
    open_app(" cpu chip8\n LD F, V0\n DRW V0, V0, 5\n LD V1, K\n CLS\nend: JP end\n");
    step_until(machine()->frames > 30);
    const uint64_t frames = machine()->frames;
    choose(ACTION_SLOTS);
    assert_int_equal(count_of(drawn_text(), "|empty|"), SAVE_SLOTS);
    click(place_of_text("empty"));
    sh_ok("cd ~/.local/share/cosmac/states/%s && touch -t 197803311705 9.state && "
          "echo junk >2.state",
          app->session->key.text);
    tap(KEY_ESCAPE);
    tap('q');
    step_until(app->picture.pixels[0] == 0);
    choose(ACTION_SLOTS);
    assert_contains(drawn_text(), "|9  |1978-03-31 17:05|");
    assert_contains(drawn_text(), "|unreadable|3  |");
    assert_int_equal(last_image()->colour, 0xFFFFFF);
    click((ui_point){last_image()->area.x, last_image()->area.y});
    assert_in_range(machine()->frames, frames, frames + 2);
    assert_int_equal(app->picture.pixels[0], 0xFFFFFF);
    choose(ACTION_SLOTS);
    tap(KEY_UP);
    tap(KEY_RIGHT);
    tap(KEY_ENTER);
    assert_true(app->menu.slots.previews[5].has_picture);
    close_app();
}

TEST(over_the_bench_the_menus_name_no_key_that_it_keeps) {
    open_app(POLLING_PROGRAM);
    sh_ok("cosmac tape encode poll.asm -o benched.wav");
    give((ui_event){EVENT_DROP, .text = "benched.wav"});
    tap_ctrl('t');
    click(place_of_text("Machine"));
    assert_contains(drawn_text(), "|Help|Reset (RUN switch)|Ctrl+R|Restart the program|");
    close_app();
}

SUITE(T(over_the_bench_the_menus_name_no_key_that_it_keeps),
      T(a_slot_shows_its_picture_and_date_and_a_click_saves_or_loads_it),
      T(the_browser_starts_at_the_current_file_and_filters_as_you_type),
      T(the_browser_goes_up_and_down_by_mouse_alone),
      T(every_action_is_in_the_bar_and_in_the_menu_with_its_key),
      T(the_bar_works_by_mouse_and_by_keys_and_shows_what_is_on),
      T(in_the_debugger_the_menus_name_only_the_keys_that_it_leaves_alone),
      T(in_full_screen_the_bar_hides_until_the_mouse_moves),
      T(the_hints_of_the_status_line_can_be_clicked),
      T(the_arrows_beside_a_value_step_it_down_and_up),
      T(rewind_and_fast_forward_last_while_the_mouse_is_down_and_a_click_does_a_little),
      T(the_menu_changes_settings_and_boards), T(the_mouse_points_chooses_and_closes),
      T(a_controller_works_the_menu), T(the_browser_enters_a_zip_archive),
      T(a_long_folder_is_dragged_through_and_its_file_becomes_a_recent_one))
