/* Saved states and recordings, from the command line. */
#include "tests/support/test.h"

#define PLAY "cosmac --headless --monitor open --keys 5@30-38,4@60-90,6@130-170 "

TEST(a_replay_reproduces_its_recording) {
    sh_ok(PLAY "--frames 300 --record-input game.replay --save-state played");
    sh_ok("cosmac game.replay --headless --save-state replayed && cmp played replayed");
    sh_ok("echo continue | cosmac debug game.replay --headless --frames 300 --save-state debugged "
          "&& cmp played debugged");
}

TEST(a_tape_in_motion_is_saved_with_the_machine) {
    sh_ok("cosmac tape encode $PROJECT/firmware/bricks.asm -o t.wav");
    const char *const load = "cosmac --headless --tape t.wav --keys "
                             "0@30-36,0@60-66,0@90-96,0@120-126,B@150-156,5@180-186";
    sh_ok("%s --frames 700 --save-state half --dump-ram early && %s --frames 1000 --dump-ram whole",
          load, load);
    sh_ok(
        "rm t.wav && cosmac half --headless --frames 300 --dump-ram resumed && cmp whole resumed");
    sh_expect(1, "cmp -n 1280 early whole");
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

SUITE(T(a_replay_reproduces_its_recording), T(a_tape_in_motion_is_saved_with_the_machine),
      T(files_of_format_version_1_still_open), T(a_save_that_fails_leaves_the_old_file_whole))
