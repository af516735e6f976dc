/* Writing audio: the format that a name says, and saves that were cut short. */
#include "tests/support/test.h"

/* In the monitor: 0000, F, one page. The leader runs from frame 126 to about 620. */
#define KEYS "C@0-5,0@20-25,0@40-45,0@60-65,0@80-85,F@100-105,1@120-125"
#define SAVE "cosmac loop.hex --monitor open --keys " KEYS

TEST(a_tape_has_the_format_of_its_name_and_decodes_again) {
    static const char *const formats[][2] = {{"t.MP3", "mp3"},      {"t.ogg", "vorbis"},
                                             {"t.opus", "opus"},    {"t.flac", "flac"},
                                             {"t.au", "pcm_s16be"}, {"t.tape", "pcm_s16le"}};
    uint8_t page[256];
    fill_randomly(page, sizeof page, 1);
    put_bytes("page.bin", page, sizeof page);
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        const shell_result result = sh_ok(
            "T=%s; cosmac tape encode page.bin --as 1802 -o $T && cosmac tape decode $T -o bin "
            "&& cmp bin page.bin && ffprobe -v error -show_entries stream=codec_name $T",
            formats[i][0]);
        assert_contains(result.out, formatted("codec_name=%s\n", formats[i][1]));
        assert_lacks(result.err, "warning");
    }
    sh_ok("cosmac --headless --frames 9 --record-audio sound.ogg");
    assert_memory_equal(file_text("sound.ogg"), "OggS", 4);
}

TEST(a_format_that_cannot_be_written_is_refused_before_anything_is) {
    put_text("loop.hex", "1200");
    static const char *const commands[] = {
        "tape encode loop.hex -o", "--headless --frames 9 --trace-bus out/trace --record-audio",
        "--headless --frames 9 --dump-ram out/ram --record-tape"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        assert_contains(sh_expect(1, "mkdir out; cosmac %s out/x.m4a", commands[i]).err,
                        "not written as .m4a");
        sh_ok("rmdir out");
    }
}

TEST(a_save_that_is_cut_short_says_so_and_is_kept) {
    put_text("loop.hex", "1200");
    const char *said = sh_ok(SAVE " --headless --frames 700").err;
    assert_contains(said, "that much is in vip-save-1.wav");
    const long bytes = strtol(strstr(said, "cut short after ") + 16, NULL, 10);
    assert_in_range(bytes, 20, 236);
    const char *json = sh_ok("cosmac tape info vip-save-1.wav --json").out;
    assert_near(json_number(json, "address"), bytes, 1);
    assert_contains(sh_ok(SAVE " --headless --frames 700 --record-tape a.wav").err,
                    formatted("cut short after %ld bytes; that much is in a.wav", bytes));
    assert_contains(sh_ok(SAVE " --headless --frames 300 --record-tape b.wav").err,
                    "cut short after 0 bytes");
    assert_lacks(sh_ok(SAVE " --headless --frames 1000 --record-tape c.wav").err, "cut short");
    assert_lacks(sh_ok(SAVE " --headless --frames 1000").err, "cut short");
}

TEST(a_reset_cuts_a_save_short) {
    put_text("loop.hex", "1200");
    put_text("script", "frame 700\nreset\nframe 60\nquit\n");
    static const char *const ways[] = {"", "--record-tape reset.wav"};
    for (size_t i = 0; i < COUNT_OF(ways); i++)
        assert_contains(sh_ok("cosmac debug loop.hex --keys " KEYS " %s <script", ways[i]).err,
                        "the save was cut short after");
}

SUITE(T(a_tape_has_the_format_of_its_name_and_decodes_again),
      T(a_format_that_cannot_be_written_is_refused_before_anything_is),
      T(a_save_that_is_cut_short_says_so_and_is_kept), T(a_reset_cuts_a_save_short))
