/* The debugger's panels. */
#include "tests/support/app_rig.h"

static void command(const char *line) {
    type(line);
    tap(KEY_ENTER);
}

static void open_debugger(void) {
    open_app(" cpu chip8\nagain: ADD V0, 1\n CALL twice\n JP again\ntwice: ADD V1, 2\n RET\n");
    tap(KEY_F(12));
    command("cuntil again");
    step_until(session_is_stopped(app->session));
}

TEST(the_stepping_keys_follow_the_listing_that_has_the_focus) {
    open_debugger();
    const uint8_t v0 = chip8_register(machine(), 0);
    tap(KEY_F(11));
    step_until(session_is_stopped(app->session));
    assert_int_equal(chip8_register(machine(), 0), v0 + 1);
    assert_int_equal(colour_at(place_of_text("  0202 ")), COLOUR_SELECTED);
    click(place_of_text("Steps: CHIP-8"));
    const uint64_t clock = machine()->clock;
    tap(KEY_F(11));
    assert_int_equal(machine()->clock, clock + 2);
    tap_key((ui_key){.code = KEY_TAB, .shifted = true});
    assert_non_null(find_text("Steps: CHIP-8"));
    close_app();
}

TEST(a_click_in_a_listing_sets_a_breakpoint_and_another_takes_it_away) {
    open_debugger();
    const ui_point row = place_of_text("  0206 ");
    click(row);
    assert_int_equal(colour_at(row), COLOUR_RED);
    tap(KEY_F(5));
    step_until(session_is_stopped(app->session));
    assert_contains(drawn_text(), "|Called from| 202|");
    click(row);
    assert_int_equal(app->view.engine->stops.all.count, 0);
    close_app();
}

TEST(a_click_on_a_register_starts_a_command_that_the_console_remembers) {
    open_debugger();
    click(place_of_text("VE "));
    assert_contains(drawn_text(), "|> |set VE = |");
    assert_contains(drawn_text(), "VE is 0 in decimal");
    command("5A");
    assert_int_equal(chip8_register(machine(), 0xE), 0x5A);
    tap(KEY_UP);
    tap(KEY_BACKSPACE);
    command("B");
    assert_int_equal(chip8_register(machine(), 0xE), 0x5B);
    command("nonsense");
    assert_int_equal(find_text("'nonsense'")->colour, COLOUR_RED);
    close_app();
}

TEST(the_memory_panel_follows_mem_and_takes_digits) {
    open_debugger();
    command("mem 340");
    tap_key((ui_key){.code = KEY_TAB, .shifted = true});
    tap(KEY_RIGHT);
    type("c");
    type("3");
    assert_int_equal(vip_stored(machine(), 0x341), 0xC3);
    assert_contains(drawn_text(), "|0340 |00|C3|00|");
    type("x");
    assert_contains(drawn_text(), "|> |x|");
    close_app();
}

static bool overlap(ui_rect a, ui_rect b) {
    return a.x < b.x + b.w && b.x < a.x + a.w && a.y < b.y + b.h && b.y < a.y + a.h;
}

static void assert_texts_have_room(void) {
    for (const canvas_mark *mark = drawn.items; mark < drawn.items + drawn.count; mark++) {
        if (mark->kind != MARK_TEXT)
            continue;
        const ui_rect area = mark->area;
        require(contains(mark->clip, (ui_point){area.x, area.y}) &&
                    contains(mark->clip, (ui_point){area.x + area.w - 1, area.y + area.h - 1}),
                "'%s' is cut off", mark->text);
        for (const canvas_mark *other = drawn.items; other < mark; other++)
            require(other->kind != MARK_TEXT ||
                        !overlap(inset(area, 0, 2), inset(other->area, 0, 2)),
                    "'%s' lies on '%s'", mark->text, other->text);
    }
}

TEST(panels_that_do_not_both_fit_become_tabs) {
    open_debugger();
    step_until(!app->notice.text[0]);
    assert_true(find_text("VE ") && find_text("Key latch"));
    assert_texts_have_room();
    tap(KEY_F(4));
    assert_true(find_text("VE ") && !find_text("Key latch"));
    assert_texts_have_room();
    click(place_of_text("Board"));
    assert_true(!find_text("VE ") && find_text("Key latch"));
    assert_texts_have_room();
    resize(848, 1280);
    assert_true(find_text("VE ") && find_text("Key latch"));
    assert_texts_have_room();
    close_app();
}

TEST(every_screen_bears_any_size_and_any_click) {
    uint64_t seed = 1;
    open_app(POLLING_PROGRAM);
    tap(KEY_F(4));
    tap(KEY_F(12));
    static const int32_t keys[] = {KEY_F(1), KEY_ESCAPE, KEY_F(12), KEY_F(11), KEY_TAB, KEY_END};
    for (int i = 0; i < 100; i++) {
        uint16_t dice[5];
        fill_randomly((uint8_t *)dice, sizeof dice, seed++);
        const ui_point size = {1 + dice[0] % (i % 2 ? 1500 : 90),
                               1 + dice[1] % (i % 3 ? 1500 : 90)};
        tap(keys[dice[2] % COUNT_OF(keys)]);
        resize(size.x, size.y);
        assert_memory_equal(&drawn.items[0].area, (&(ui_rect){0, 0, size.x, size.y}),
                            sizeof(ui_rect));
        give((ui_event){EVENT_WHEEL, .notches = dice[2] % 9 - 4});
        if (app->menu.page == MENU_CLOSED && !app->shows_deck)
            click((ui_point){dice[3] % size.x, dice[4] % size.y});
        app->shows_deck = i % 4 == 0;
    }
    close_app();
}

SUITE(T(the_stepping_keys_follow_the_listing_that_has_the_focus),
      T(a_click_in_a_listing_sets_a_breakpoint_and_another_takes_it_away),
      T(a_click_on_a_register_starts_a_command_that_the_console_remembers),
      T(the_memory_panel_follows_mem_and_takes_digits), T(panels_that_do_not_both_fit_become_tabs),
      T(every_screen_bears_any_size_and_any_click))
