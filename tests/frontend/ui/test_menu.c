/* The menu and the file browser, by keyboard, mouse and controller. */
#include "tests/support/app_rig.h"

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
    click((ui_point){1, 1});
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

SUITE(T(the_menu_changes_settings_and_boards), T(the_mouse_points_chooses_and_closes),
      T(a_controller_works_the_menu), T(the_browser_enters_a_zip_archive),
      T(a_long_folder_is_dragged_through_and_its_file_becomes_a_recent_one))
