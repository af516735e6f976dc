/* Saved states, recordings and the installed program, from the command line. */
#include "tests/support/test.h"

#define PLAY "cosmac --headless --monitor open --keys 5@30-38,4@60-90,6@130-170 "

TEST(a_replay_reproduces_its_recording) {
    sh_ok(PLAY "--frames 300 --record-input game.replay --save-state played");
    sh_ok("cosmac game.replay --headless --save-state replayed && cmp played replayed");
}

TEST(files_of_format_version_1_still_open) {
    sh_ok(PLAY "--frames 400 --dump-ram fresh");
    sh_ok("cosmac $PROJECT/tests/fixtures/version-1.state --headless --frames 100 --dump-ram ram "
          "&& cmp ram fresh");
    sh_ok("cosmac $PROJECT/tests/fixtures/version-1.replay --headless --frames 400 --dump-ram ram "
          "&& cmp ram fresh");
}

TEST(a_save_that_fails_leaves_the_old_file_whole) {
    put_text("kept", "old");
    sh_expect(1, "trap '' XFSZ; ulimit -f 2; " PLAY "--frames 10 --save-state kept");
    assert_string_equal(file_text("kept"), "old");
}

SUITE(T(a_replay_reproduces_its_recording), T(files_of_format_version_1_still_open),
      T(a_save_that_fails_leaves_the_old_file_whole))
