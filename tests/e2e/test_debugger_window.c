/* The debugger's view, under Xvfb, by keyboard and by mouse. Places are those at 1280 by 720. */
#include "frontend/ui/draw.h"
#include "tests/support/desktop.h"

static const char PROGRAM[] =
    " cpu chip8\nagain: ADD V0, 1\n CALL twice\n ADD V2, 1\n JP again\ntwice: ADD V1, 2\n RET\n";

static void launch(const char *script) {
    put_text("prog.asm", PROGRAM);
    put_text("script", script);
    desktop_start_with_screen(1280, 720);
    sh_ok("$COSMAC asm prog.asm -o prog.ch8 --symbols prog.sym");
    desktop_launch(
        "debug prog.ch8 --symbols prog.sym --script script --dump-state state --dump-ram ram");
    wait_for_colour(COLOUR_SELECTED, 600, 74, 300, 250);
}

static void type_command(const char *command) {
    xdo("type --delay 2 '%s'", command);
    xdo("key Return");
}

static void assert_v(const char *values) {
    assert_memory_equal(file_bytes("ram").items + 0xEF0, values, 3);
}

/* Until the machine has stopped, typing goes to the keypad. */
static void wait_until_stopped(void) {
    pause_ms(200);
    wait_for_pixel(6, 30, COLOUR_RAISED);
}

TEST(the_function_keys_step_at_both_levels) {
    launch("cuntil again");
    static const char *const keys[] = {"F11", "F10",       "F10",       "F10",      "F10",
                                       "F11", "shift+F11", "shift+F10", "shift+F10"};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        xdo("key %s", keys[i]);
        wait_until_stopped();
    }
    xdo("key Tab F11 F11 F8 shift+F8 shift+F10");
    desktop_quit();
    assert_v("\2\2\1"); /* in the second call, before its ADD */
    assert_contains(file_text("state"), ", 28, 520, ");
}

TEST(breakpoints_by_f9_and_by_click_and_f5_continues) {
    launch("cuntil again");
    xdo("key Down Down F9");
    const desktop_point dot = wait_for_colour(COLOUR_RED, 408, 74, 16, 250);
    xdo("key F5");
    wait_for_pixel(650, dot.y, COLOUR_SELECTED);
    desktop_click(430, dot.y + 4);
    desktop_click(430, dot.y + 4 + 16);
    wait_for_colour(COLOUR_RED, 408, dot.y + 14, 16, 12);
    desktop_click(40, 38); /* Run */
    wait_for_pixel(650, dot.y + 16, COLOUR_SELECTED);
    desktop_quit();
    assert_v("\1\2\1");
}

TEST(the_cycle_map_travels_and_memory_and_registers_can_be_edited) {
    launch("frame 3");
    const desktop_point s3 = wait_for_colour(COLOUR_RED >> 1 & 0x7F7F7F, 1060, 74, 100, 400);
    desktop_click(s3.x, s3.y);
    pause_ms(200);
    desktop_click(462 + 24, 534 + 16); /* 0211 */
    xdo("type --delay 20 5a6b");
    desktop_click(30, 307); /* D */
    pause_ms(200);
    type_command("77");
    xdo("type --delay 2 pok");
    xdo("key Tab");
    type_command("300 c3");
    desktop_quit();
    const char *json = file_text("state");
    assert_true(json_number(json, "line") == 78 && json_number(json, "line_cycle") == 1 &&
                json_number(json, "frame") == 2);
    assert_true(json_number(json, "d") == 0x77);
    const byte_list ram = file_bytes("ram");
    assert_true(ram.items[0x211] == 0x5A && ram.items[0x212] == 0x6B && ram.items[0x300] == 0xC3);
}

TEST(one_key_opens_it_in_a_running_program_whose_past_is_there) {
    put_text("prog.asm", PROGRAM);
    desktop_launch("prog.asm --dump-state state");
    xdo("key F12");
    wait_for_colour(COLOUR_SELECTED, 400, 74, 300, 250);
    type_command("goto 3251");
    desktop_quit();
    assert_true(json_number(file_text("state"), "cycles") == 3251);
}

TEST(an_edit_is_picked_up_and_a_right_click_runs_to_a_line) {
    put_text("prog.asm", " NOP\n NOP\n NOP\nstay: BR stay\n");
    desktop_start_with_screen(1280, 720);
    desktop_launch("debug prog.asm --dump-state state");
    wait_for_pixel(800, 82, COLOUR_RAISED);
    put_text("prog.asm", " LDI $5A\n PLO R7\n INC R7\nstay: BR stay\n");
    wait_for_pixel(800, 82, COLOUR_SELECTED);
    xdo("mousemove 800 114 click 3");
    wait_for_pixel(990, 128, COLOUR_SELECTED);
    xdo("key Return");
    wait_for_pixel(800, 114, COLOUR_SELECTED);
    desktop_quit();
    assert_true(json_number(file_text("state"), "d") == 0x5A);
}

/* Returns the window's height. */
static int assert_on_screen(int width, int height) {
    return (int)strtol(
        sh_ok("eval $(xdotool getwindowgeometry --shell $(cat window)); echo $HEIGHT; "
              "test $X -ge 0 -a $Y -ge 0 -a $((X + WIDTH)) -le %d -a $((Y + HEIGHT)) -le %d",
              width, height)
            .out,
        NULL, 10);
}

TEST(the_window_fits_an_upright_screen_and_a_small_one) {
    static const struct {
        int width, height, debugger_height;
    } screens[] = {{1440, 2560, 1280}, {720, 1280, 1280}, {640, 480, 480}};
    put_text("prog.asm", PROGRAM);
    for (size_t i = 0; i < COUNT_OF(screens); i++) {
        desktop_start_with_screen(screens[i].width, screens[i].height);
        desktop_launch("prog.asm");
        assert_on_screen(screens[i].width, screens[i].height);
        xdo("windowmove --sync $(cat window) 200 100 key F12");
        /* the mark on R(X), whichever that is at the moment */
        wait_for_colour(COLOUR_VIOLET, 0, 0, 640, MIN_OF(screens[i].height, 820));
        assert_int_equal(assert_on_screen(screens[i].width, screens[i].height),
                         screens[i].debugger_height);
        desktop_quit();
    }
}

SUITE(T(the_function_keys_step_at_both_levels), T(breakpoints_by_f9_and_by_click_and_f5_continues),
      T(the_cycle_map_travels_and_memory_and_registers_can_be_edited),
      T(one_key_opens_it_in_a_running_program_whose_past_is_there),
      T(an_edit_is_picked_up_and_a_right_click_runs_to_a_line),
      T(the_window_fits_an_upright_screen_and_a_small_one))
