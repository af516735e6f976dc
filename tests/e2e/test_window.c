/* The window, under Xvfb, with real key and mouse events. */
#include "frontend/ui/draw.h"
#include "tests/support/desktop.h"

enum { WHITE = 0xFFFFFF, BLACK = 0, LED = 0xFF3B30 };

static void launch_key_shower(const char *options) {
    put_text("show.asm",
             " cpu chip8\nagain: LD V0, K\n CLS\n LD F, V0\n DRW V1, V1, 5\n JP again\n");
    desktop_launch(formatted("show.asm %s", options));
}

/* `rows` is a glyph as five hex digits; the picture starts at `top`, with pixels of `size`. */
static void wait_for_glyph(const char *rows, int left, int top, int size) {
    for (int pass = 0; pass < 2; pass++)
        for (int i = 0; i < 20; i++) { /* both corners of each pixel, so it has to be sharp */
            const uint32_t colour = hex_digit(rows[i / 4]) >> (3 - i % 4) & 1 ? WHITE : BLACK;
            wait_for_pixel(left + i % 4 * size + pass * (size - 1),
                           top + i / 4 * size + pass * (size - 1), colour);
        }
}

static void wait_for_digit(const char *rows) {
    wait_for_glyph(rows, 0, 32, 14);
}

TEST(keys_reach_the_program_and_its_picture_reaches_the_screen) {
    launch_key_shower("");
    xdo("key a");
    wait_for_digit("F1111");
    xdo("keydown v");
    wait_for_colour(LED, 55, 488, 30, 24); /* the Q light, while the monitor beeps */
    xdo("keyup v");
    wait_for_digit("F8F88");
    desktop_resize(1300, 700);
    wait_for_glyph("F8F88", 42, 46, 19);
    xdo("key F1");
    wait_for_colour(COLOUR_RAISED, 200, 200, 400, 300);
    desktop_quit();
}

TEST(the_keypad_keeps_its_place_on_a_french_keyboard) {
    desktop_start();
    sh_ok("setxkbmap fr");
    launch_key_shower("");
    xdo("key 24"); /* the key left of W on a US keyboard, which is A here */
    wait_for_digit("AAF22");
    desktop_quit();
    sh_ok("setxkbmap us");
}

/* Keys go by their X codes: 37 is Ctrl, and 56, 39 and 24 are a US keyboard's B, S and Q. Where Q
 * would be, Greek has a semicolon. */
TEST(shortcuts_and_legends_work_on_layouts_without_latin_letters) {
    static const char *const layouts[] = {"ru", "gr"};
    desktop_start();
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        sh_ok("setxkbmap %s", layouts[i]);
        launch_key_shower("--keypad legends");
        xdo("key 56");
        wait_for_digit("F575F");
        xdo("key 37+39 37+24");
        sh_until("test -s status && rm program.pid");
        assert_contains(file_text("messages"), "saved in slot 1");
    }
    sh_ok("setxkbmap us");
}

TEST(legends_are_an_option_and_it_runs_with_no_sound_device) {
    setenv("SDL_AUDIODRIVER", "none-such", 1);
    launch_key_shower("--keypad legends");
    setenv("SDL_AUDIODRIVER", "dummy", 1);
    xdo("key b");
    wait_for_digit("F575F");
    desktop_quit();
    assert_int_equal(count_of(file_text("messages"), "\n"), 1);
}

/* Each press is shorter than a frame. Much faster, and SDL takes a doubled key for auto-repeat. */
TEST(fast_typing_in_the_monitor_arrives_whole) {
    launch_key_shower("--dump-ram ram");
    xdo("keydown 4 sleep 0.1 key F2 sleep 0.2 keyup 4 type --delay 12 x3xxxaaz1"); /* 0300 0 77 A1
                                                                                    */
    wait_for_glyph("62227", 56 * 14, 32 + 27 * 14, 14);
    desktop_quit();
    assert_memory_equal(file_bytes("ram").items + 0x300, "\x77\xA1", 2);
}

TEST(the_deck_inserts_plays_and_records) {
    sh_ok("mkdir tapes && printf '\\022\\000' >tapes/loop.ch8 && cosmac tape encode tapes/loop.ch8 "
          "-o tapes/z.wav");
    desktop_launch("tapes/loop.ch8 --keypad legends --dump-ram ram");
    xdo("key F4 F3 type 0800b3");
    wait_for_message("there is no tape in the deck");
    desktop_click(35, 448); /* Insert */
    wait_for_colour(COLOUR_SELECTED, 200, 100, 500, 300);
    xdo("key End Return");
    wait_for_message("z.wav is in the deck");
    wait_for_colour(COLOUR_ACCENT, 600, 468, 60, 16); /* the progress bar nears its end */
    pause_ms(500);
    desktop_click(297, 448); /* Record */
    wait_for_colour(COLOUR_SELECTED, 270, 440, 60, 16);
    xdo("key F3");
    pause_ms(500);
    desktop_click(240, 448); /* Stop */
    wait_for_message("the save is in vip-save-1.wav");
    desktop_quit();
    const byte_list ram = file_bytes("ram");
    assert_memory_equal(ram.items + 0x800, ram.items, 0x202);
}

TEST(files_are_finished_when_the_connection_to_the_display_is_lost) {
    launch_key_shower("--record-audio sound.wav --record-input replay --save-state state");
    xdo("key ctrl+g a");
    wait_for_digit("F1111");
    xdo("windowkill $(cat window)");
    sh_until("test -s status && rm program.pid");
    assert_string_equal(file_text("status"), "1\n");
    assert_contains(file_text("messages"), "the window was lost");
    sh_ok("tail -c 1 show-1.gif | grep -q ';' && test -s sound.wav && ! ls .cosmac-* && "
          "cosmac replay --headless --save-state replayed && cmp state replayed");
}

TEST(a_program_that_lacks_its_interpreter_starts_after_the_offer) {
    make_mirror();
    put_bytes("game.sc8", (const uint8_t[]){0x00, 0xFF, 0x00, 0xE0, 0x12, 0x04}, 6);
    desktop_launch("game.sc8 --dump-state state.json");
    xdo("key Return");
    wait_for_message("SUPER-CHIP program (it uses");
    sh_until("xdotool search --onlyvisible --name game.sc8 windowfocus --sync");
    pause_ms(300); /* SDL ignores keys for a moment after it gains the focus */
    desktop_quit();
    assert_contains(file_text("state.json"), "RCA monitor");
    sh_ok("rm -r $HOME/.local/share/cosmac/firmware");
}

SUITE(T(a_program_that_lacks_its_interpreter_starts_after_the_offer),
      T(keys_reach_the_program_and_its_picture_reaches_the_screen),
      T(the_keypad_keeps_its_place_on_a_french_keyboard),
      T(shortcuts_and_legends_work_on_layouts_without_latin_letters),
      T(legends_are_an_option_and_it_runs_with_no_sound_device),
      T(fast_typing_in_the_monitor_arrives_whole), T(the_deck_inserts_plays_and_records),
      T(files_are_finished_when_the_connection_to_the_display_is_lost))
