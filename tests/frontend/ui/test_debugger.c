/* The debugger's panels. */
#include "tests/support/app_rig.h"

static void open_debugger(void) {
    open_app(" cpu chip8\nagain: ADD V0, 1\n CALL twice\n JP again\ntwice: ADD V1, 2\n RET\n");
    tap(KEY_F(12));
    command("cuntil again");
    step_until(session_is_stopped(app->session));
    tap_ctrl('d');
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

static const char NATIVE[] = "start: LDI 1\n PLO R3\n BR start\n";

static int count_source_lines(void) {
    int count = 0;
    for (size_t i = 0; i < drawn.count; i++)
        count += strcmp(drawn.items[i].text, "NOP") == 0;
    return count;
}

TEST(a_larger_window_shows_more_and_native_code_has_no_chip8_panels) {
    char source[1000] = "";
    for (int i = 0; i < 100; i++)
        text_append(source, sizeof source, " NOP\n");
    open_app(formatted("%s LBR 0\n", source));
    tap(KEY_F(12));
    const ui_font font = app->ui.font;
    static const struct {
        int width, height, least_lines;
    } sizes[] = {{1280, 720, 25}, {1366, 768, 28}, {1920, 1080, 45}, {848, 1280, 25}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        resize(sizes[i].width, sizes[i].height);
        assert_texts_have_room();
        assert_memory_equal(&app->ui.font, &font, sizeof font);
        assert_in_range(count_source_lines(), sizes[i].least_lines, 100);
        assert_true(!find_text("CHIP-8") && !find_text("V registers"));
    }
    resize(1280, 720);
    tap_ctrl('=');
    assert_int_equal(app->ui.font.size, font.size + 1);
    give((ui_event){EVENT_RESIZE, .point = {3840, 2160}, .fineness = 200});
    assert_int_equal(app->ui.font.size, 2 * (font.size + 1));
    close_app();
}

TEST(panels_that_do_not_both_fit_become_tabs) {
    open_debugger();
    assert_true(find_text("VE ") && find_text("+ stop") && !find_text("Key latch"));
    assert_texts_have_room();
    tap(KEY_F(4));
    assert_true(find_text("VE ") && !find_text("+ stop"));
    assert_texts_have_room();
    click(place_of_text("Board"));
    assert_true(!find_text("VE ") && find_text("Key latch"));
    assert_texts_have_room();
    resize(1920, 1080);
    assert_true(find_text("VE ") && find_text("+ stop") && find_text("Key latch"));
    assert_texts_have_room();
    close_app();
}

TEST(splitters_and_tabs_can_be_dragged_and_are_remembered) {
    open_app(NATIVE);
    tap(KEY_F(12));
    const ui_point title = place_of_text("Source");
    drag((ui_point){400, 300}, (ui_point){480, 300});
    assert_int_equal(place_of_text("Source").x, title.x + 80);
    drag(place_of_text("Pins"), place_of_text("Key latch"));
    assert_true(find_text("/MRD") && !find_text("Key latch"));
    assert_int_equal(place_of_text("Pins").y, place_of_text("Board").y);
    assert_contains(sh_ok("cat ~/.config/cosmac/settings.conf").out,
                    "\narrangement.wide = stops 60, pins in board, pins first\n");
    reopen_app();
    assert_true(place_of_text("Source").x == title.x + 80 && find_text("/MRD"));
    right_click(place_of_text("Pins"));
    click(place_of_text("Put all panels back"));
    assert_true(place_of_text("Source").x == title.x && find_text("Key latch"));
    sh_ok("echo 'arrangement.wide = stops 70, pens 3' >>~/.config/cosmac/settings.conf");
    reopen_app();
    assert_true(place_of_text("Source").x == title.x + 160 && find_text("'pens"));
    close_app();
}

TEST(the_console_can_be_copied_from_and_pasted_into) {
    open_app(NATIVE);
    tap(KEY_F(12));
    command("print 1234");
    const ui_point start = place_of_text("1234 (#");
    drag((ui_point){start.x - 2, start.y}, (ui_point){start.x + 3 * 8 - 2, start.y});
    tap_ctrl('c');
    assert_string_equal(copied, "123");
    type("print ");
    tap_ctrl('v');
    tap(KEY_ENTER);
    assert_non_null(find_text("(#291)"));
    close_app();
}

TEST(the_stops_panel_switches_and_removes_what_a_context_menu_has_added) {
    open_debugger();
    right_click(place_of_text("V1 "));
    click(place_of_text("Stop when it changes"));
    right_click(place_of_text("V1 "));
    tap(KEY_DOWN);
    tap(KEY_ENTER);
    const debugger *d = app->view.engine;
    const uint8_t before = chip8_register(machine(), 1);
    tap(KEY_F(5));
    step_until(session_is_stopped(app->session));
    assert_contains(drawn_text(), formatted("|  V1 |%02X (#", (before + 2) & 0xFF));
    const ui_point hits = place_of_text(" 1 hit");
    click((ui_point){12, hits.y});
    assert_true(d->stops.all.items[0].is_disabled);
    click((ui_point){376, hits.y});
    click((ui_point){376, hits.y - 16});
    assert_true(d->stops.all.count == 0 && d->displays.all.count == 0);
    close_app();
}

TEST(a_click_on_the_picture_goes_to_the_line_that_drew_there) {
    open_app(" cpu chip8\n LD F, V0\n DRW V0, V0, 5 ; first\n LD V1, 32\n DRW V1, V0, 5 ; "
             "second\nend: JP end\n");
    step_until(machine()->video.frame > 20);
    tap(KEY_F(12));
    click((ui_point){10, 80});
    assert_int_equal(colour_at(place_of_text("; first")), COLOUR_SELECTED);
    command("frame 20");
    step_until(session_is_stopped(app->session));
    click((ui_point){202, 80});
    assert_int_equal(colour_at(place_of_text("; second")), COLOUR_SELECTED);
    close_app();
}

TEST(f1_lists_the_debuggers_keys_and_reading_the_rom_tints_no_ram) {
    open_app(NATIVE);
    tap(KEY_F(12));
    tap(KEY_F(1));
    assert_true(find_text("Step back") && !find_text("Slow motion"));
    tap(KEY_ESCAPE);
    tap_key((ui_key){.code = KEY_F(2), .shifted = true});
    step_until(session_is_stopped(app->session));
    for (int steps = 0; steps < 2; steps++) {
        const ui_point first = place_of_text("0000 ");
        int tinted = 0;
        for (const canvas_mark *mark = drawn.items; mark < drawn.items + drawn.count; mark++)
            tinted += mark->kind == MARK_TINT && mark->area.x > first.x &&
                      contains(mark->area, (ui_point){mark->area.x, first.y});
        assert_int_equal(tinted, 2 * steps);
        tap(KEY_F(11));
        step_until(session_is_stopped(app->session));
    }
    close_app();
}

TEST(every_screen_bears_any_size_and_any_click) {
    uint64_t seed = 1;
    open_app(POLLING_PROGRAM);
    tap(KEY_F(4));
    tap(KEY_F(12));
    static const int32_t keys[] = {KEY_F(1), KEY_ESCAPE, KEY_F(12), KEY_F(11),
                                   KEY_TAB,  KEY_END,    KEY_F(9)};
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
        if (app->menu.page == MENU_CLOSED && !app->shows_deck && i % 2) {
            drag((ui_point){dice[4] % size.x, dice[3] % size.y},
                 (ui_point){dice[3] % size.x, dice[4] % size.y});
            right_click((ui_point){dice[1] % size.x, dice[0] % size.y});
        }
        app->shows_deck = i % 4 == 0;
    }
    close_app();
}

SUITE(T(the_stepping_keys_follow_the_listing_that_has_the_focus),
      T(a_click_in_a_listing_sets_a_breakpoint_and_another_takes_it_away),
      T(a_click_on_a_register_starts_a_command_that_the_console_remembers),
      T(the_memory_panel_follows_mem_and_takes_digits),
      T(a_larger_window_shows_more_and_native_code_has_no_chip8_panels),
      T(panels_that_do_not_both_fit_become_tabs),
      T(splitters_and_tabs_can_be_dragged_and_are_remembered),
      T(the_console_can_be_copied_from_and_pasted_into),
      T(the_stops_panel_switches_and_removes_what_a_context_menu_has_added),
      T(a_click_on_the_picture_goes_to_the_line_that_drew_there),
      T(f1_lists_the_debuggers_keys_and_reading_the_rom_tints_no_ram),
      T(every_screen_bears_any_size_and_any_click))
