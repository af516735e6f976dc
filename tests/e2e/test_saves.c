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

TEST(so_does_a_state_of_release_1_1_with_its_board_and_key) {
    sh_ok(PLAY "--board vp590 --frames 400 --dump-ram fresh --dump-colours wanted");
    sh_ok("cosmac $PROJECT/tests/fixtures/release-1.1.state --headless --frames 100 --dump-ram ram "
          "--dump-colours colours --save-state again && cmp ram fresh && cmp colours wanted");
    sh_ok("grep -aq 800f97de29e57a014239c4c1c70fcb95b454250f again");
}

/* The tape is spelt out, so that its bytes do not depend on our encoder: a page of 83. */
TEST(edits_of_release_1_1_still_find_their_tape) {
    sh_ok("{ printf '.snd\\0\\0\\0\\30\\377\\377\\377\\377\\0\\0\\0\\2\\0\\0\\37@\\0\\0\\0\\1'; "
          "{ yes 0 | head -n 4000; yes 1110000011 | head -n 256; echo 1; } | "
          "sed 's/0/zz!!/g; s/1/zzzzz!!!!!/g' | tr -d '\\n'; yes M | head -c 8000 | tr '\\n' M; } "
          ">page.au");
    sh_ok(
        "mkdir -p ~/.local/share/cosmac/edits && cp $PROJECT/tests/fixtures/release-1.1.edits.txt "
        "~/.local/share/cosmac/edits/8969fe5b92b9c70ccf9c2e3f816b53ebd484fab5.txt && cosmac tape "
        "decode page.au -o page");
    const byte_list page = file_bytes("page");
    assert_int_equal(page.count, 256);
    assert_memory_equal(page.items, "\x83\x5C\x83", 3);
}

TEST(a_save_that_fails_leaves_the_old_file_whole) {
    put_text("kept", "old");
    sh_expect(1, "trap '' XFSZ; ulimit -f 2; " PLAY "--frames 10 --save-state kept");
    assert_string_equal(file_text("kept"), "old");
}

SUITE(T(a_replay_reproduces_its_recording), T(a_tape_in_motion_is_saved_with_the_machine),
      T(files_of_format_version_1_still_open),
      T(so_does_a_state_of_release_1_1_with_its_board_and_key),
      T(edits_of_release_1_1_still_find_their_tape), T(a_save_that_fails_leaves_the_old_file_whole))
