/* Options, dumps, exit statuses and messages. */
#include "tests/support/test.h"

static void write_program(size_t size) {
    static uint8_t program[40000] = {0xF0, 0x0A, 0xF0, 0x29,
                                     0xD1, 0x15, 0x12, 0x06}; /* shows a key */
    put_bytes("show.ch8", program, size);
}

static void assert_refused(int status, const char *arguments, const char *cause) {
    const shell_result result = sh_expect(status, "cosmac %s", arguments);
    assert_contains(result.err, cause);
    require(count_of(result.err, "\n") == 1 && !*result.out, "not one line: %s", result.err);
}

TEST(dumps_have_their_formats) {
    write_program(8);
    sh_ok("cosmac show.ch8 --headless --frames 30 --keys 7@5-9 --ram 2k --dump-ram ram "
          "--dump-screen screen "
          "--dump-colours colours --dump-state state --screenshot shot.png");
    const byte_list ram = file_bytes("ram");
    assert_true(ram.count == 2048 && ram.items[0x6F0] == 7 && ram.items[0x700] == 0xF0);
    assert_int_equal(file_bytes("screen").count, 128 * 65);
    assert_memory_equal(file_text("screen") + (size_t)3 * 65, "####....", 8);
    assert_memory_equal(file_text("colours") + (size_t)4 * 65, "...7....", 8);
    assert_memory_equal(file_text("shot.png"), "\x89PNG", 4);
    const char *json = file_text("state");
    assert_true(json_number(json, "cycles") == 30 * 3668 && json_number(json, "frame") == 30);
    assert_true(json_number(json, "ie") == 1 && json_number(json, "q") == 0 &&
                json_number(json, "x") == 2);
    assert_contains(json, "\"r\": [2048, 33094, ");
}

TEST(keys_are_held_from_the_start_of_one_frame_to_the_start_of_another) {
    put_text("count.asm", " OUT 2\n DB 5\nloop: BN3 loop\n INC R3\n BR loop\n");
    const char *json = sh_ok("cosmac count.asm --headless --frames 9 --keys 5@2-4,6@0-9 --keys "
                             "2:5@5-8 --dump-state -")
                           .out;
    assert_near(strtol(strstr(json, "32808, ") + 7, NULL, 10) - 0x80C1, 2 * 3668 / 6.0, 1.5);
}

TEST(holding_c_enters_the_monitor) {
    sh_ok("cosmac --headless --frames 200 --dump-ram ram --keys "
          "C@0-5,0@20-25,8@40-45,0@60-65,0@80-85,0@100-105,A@120-125,B@140-145");
    assert_int_equal(file_bytes("ram").items[0x800], 0xAB);
}

TEST(a_chip8_program_may_have_3232_bytes_or_3584_with_a_warning) {
    write_program(3232);
    assert_lacks(sh_ok("cosmac --headless --frames 1 show.ch8").err, "warning");
    write_program(3233);
    assert_contains(sh_ok("cosmac --headless --frames 1 show.ch8").err,
                    "0EA0-0EA0 overlaps the interpreter's stack,");
    write_program(3584);
    assert_contains(sh_ok("cosmac --headless --frames 1 show.ch8").err,
                    "stack, work area, variables and display");
    write_program(3585);
    assert_refused(1, "--headless --frames 1 show.ch8",
                   "3585 bytes, where 4K of RAM has room for 3584");
    write_program(600);
    assert_refused(1, "--headless --frames 1 --ram 1k show.ch8", "too large");
}

TEST(a_listing_is_known_by_where_it_starts) {
    put_text("patched", "01F0: D4 D4\n0200: 12 00\n");
    assert_contains(sh_ok("cosmac disasm patched").err, "CHIP-8 program, 18 bytes at 01F0");
    put_text("colour", "0300: 02 A0 13 02\n");
    assert_contains(sh_ok("cosmac disasm colour").err, "CHIP-8X program");
    put_text("astray", "0440: 14 40\n");
    assert_refused(1, "disasm astray", "it starts at 0440");
}

TEST(a_bad_file_gets_one_line_and_status_1) {
    sh_ok("mkdir folder; : >empty; head -c 40000 /dev/zero | tr '\\0' '\\220' >big.bin; head -c "
          "70000 /dev/zero >bigger; echo hello >words");
    assert_refused(1, "missing.ch8", "missing.ch8: No such file");
    assert_refused(1, "empty", "empty: it is empty");
    assert_refused(1, "folder", "it is a folder");
    assert_refused(1, "big.bin", "too large");
    assert_refused(1, "bigger", "too large");
    assert_refused(1, "words", "holds no program");
    assert_refused(1, "--monitor big.bin", "too large");
    assert_refused(1, "--interpreter empty", "it is empty");
    assert_refused(1, "tape info words", "not an audio file");
}

TEST(wrong_usage_gets_status_2) {
    static const char *const cases[][2] = {
        {"--headless", "needs --frames"},
        {"--frobnicate", "unknown option"},
        {"--frames", "needs a value"},
        {"--frames -1", "whole number"},
        {"--frames 1x", "whole number"},
        {"--frames 99999999999999999999", "whole number"},
        {"--ram 5k", "1k, 2k"},
        {"--ram 0", "1k, 2k"},
        {"--keys G@1-2", "5@30-38"},
        {"--keys 5@9-3", "5@9-3"},
        {"--as nonsense", "chip8, "},
        {"--at 10000", "hex address"},
        {"--keypad x", "position|legends"},
        {"a b", "unexpected argument 'b'"},
        {"asm x.asm", "cosmac asm SOURCE -o BIN"},
        {"tape", "info, decode, encode"},
        {"asm x -o y --frames 1", "does not go with"},
        {"--headless=yes", "takes no value"},
        {"show.ch8 --dump-ram ./show.ch8", "would overwrite the input"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_refused(2, cases[i][0], cases[i][1]);
}

TEST(with_no_display_and_no_terminal_it_prints_the_picture) {
    const shell_result result = sh_ok("cosmac");
    assert_int_equal(strlen(result.out), 32 * 65);
    assert_contains(result.out, "#######.#######.");
    assert_string_equal(sh_ok("DISPLAY=/nowhere cosmac").out, result.out);
    assert_int_equal(strlen(sh_ok("cosmac --demo ripples").out), 128 * 65);
}

TEST(in_a_terminal_it_draws_and_takes_keys) {
    write_program(8);
    sh_ok("LC_ALL=C.UTF-8 tmux -u -S tmux.socket new-session -d -x 80 -y 24 'cosmac show.ch8 "
          "--dump-ram ram; echo $? >status'");
    sh_until("tmux -S tmux.socket capture-pane -p | grep -q 'open monitor'");
    sh_ok("tmux -S tmux.socket send-keys a");
    sh_until(
        "tmux -u -S tmux.socket capture-pane -p | head -n 1 | grep -q '^\u2580\u2580\u2580\u2588'");
    sh_ok("tmux -S tmux.socket send-keys F3 x 3 x x x z c"); /* 0300, write, AB */
    sh_until("tmux -u -S tmux.socket capture-pane -p | sed -n 16p | grep -q '\u2588\u2584\u2588$'");
    sh_ok("tmux -S tmux.socket send-keys Escape");
    sh_until("test -s status");
    assert_string_equal(file_text("status"), "0\n");
    assert_int_equal(file_bytes("ram").items[0x300], 0xAB);
}

SUITE(T(dumps_have_their_formats),
      T(keys_are_held_from_the_start_of_one_frame_to_the_start_of_another),
      T(holding_c_enters_the_monitor),
      T(a_chip8_program_may_have_3232_bytes_or_3584_with_a_warning),
      T(a_listing_is_known_by_where_it_starts), T(a_bad_file_gets_one_line_and_status_1),
      T(wrong_usage_gets_status_2), T(with_no_display_and_no_terminal_it_prints_the_picture),
      T(in_a_terminal_it_draws_and_takes_keys))
