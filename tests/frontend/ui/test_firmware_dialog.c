/* The window's offer to fetch firmware. Its source is a local folder. */
#include "frontend/ui/app_parts.h"
#include "tests/support/app_rig.h"

static void open_without_firmware(void) {
    make_mirror();
    sh_ok("rm -rf $HOME/.local");
    put_bytes("game.sc8", (const uint8_t[]){0x00, 0xFF, 0x00, 0xE0, 0x12, 0x04}, 6);
    open_app(POLLING_PROGRAM);
    give((ui_event){EVENT_DROP, .text = "game.sc8"});
    assert_non_null(find_text("game.sc8 needs the SUPER-CHIP interpreter"));
}

TEST(it_asks_first_and_then_opens_the_program) {
    open_without_firmware();
    assert_non_null(find_text("file://"));
    assert_non_null(find_text("CHIP-10 interpreter"));
    tap_key((ui_key){.code = KEY_ENTER, .repeated = true});
    tap(KEY_RIGHT);
    tap(KEY_ENTER);
    assert_null(find_text("Download"));
    sh_expect(1, "test -e $HOME/.local/share/cosmac/firmware");
    give((ui_event){EVENT_DROP, .text = "game.sc8"});
    click(place_of_text("Download"));
    step_until(strstr(app->session->program->name.text, "game.sc8"));
    assert_string_equal(app->session->monitor.title, "RCA monitor");
    app_act(app, ACTION_FETCH_FIRMWARE);
    step();
    assert_null(find_text("Download"));
    close_app();
}

TEST(a_failure_is_shown_and_can_be_tried_again) {
    open_without_firmware();
    sh_ok("mv mirror/super-chip.bin . && rm mirror/chip10.hex && echo x >mirror/super-chip.bin");
    tap(KEY_ENTER);
    step_until(find_text("Try again"));
    assert_contains(drawn_text(), "SHA-1");
    sh_ok("mv -f super-chip.bin mirror");
    tap(KEY_ENTER);
    step_until(find_text("Continue"));
    assert_null(find_text("RCA monitor"));
    tap(KEY_ENTER);
    assert_contains(app->session->program->name.text, "game.sc8");
    close_app();
}

TEST(a_board_waits_for_its_rom) {
    open_without_firmware();
    tap(KEY_ESCAPE);
    const launch_wishes basic = {.names_boards = true, .boards = BOARD_BIT(BOARD_VP700)};
    assert_false(session_refit(app->session, basic, &(vip_error){0}));
    step_until(find_text("needs the VP-700 Tiny BASIC"));
    tap(KEY_ENTER);
    step_until(board_is_fitted(machine(), BOARD_VP700));
    close_app();
}

SUITE(T(it_asks_first_and_then_opens_the_program), T(a_failure_is_shown_and_can_be_tried_again),
      T(a_board_waits_for_its_rom))
