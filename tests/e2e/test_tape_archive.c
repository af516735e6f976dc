/* Several captures, the user's edits and `tape extract`, through the command line. */
#include <fcntl.h>
#include <sndfile.h>
#include <unistd.h>

#include "frontend/host/report.h"
#include "frontend/host/tape_file.h"
#include "tests/support/tapes.h"

enum { SIZE = 256, LEADER = 1500 };

static uint8_t data[SIZE];

/* Each letter is a program, which is also saved as LETTER.bin. A capital loses bytes at `spoilt`.
 */
static void make_capture(const char *path, const char *letters, size_t spoilt, double speed_error) {
    tape_side side = {.rate = 22050};
    for (; *letters; letters++) {
        const int letter = *letters | ' ';
        fill_randomly(data, SIZE, (uint64_t)letter);
        memcpy(data, ((uint8_t[]){0xF8, 0x00, 0xB3, 0xA3, 0x30, 0x04}), 6);
        put_bytes(formatted("%c.bin", letter), data, SIZE);
        const double start = side_add_program(&side, data, SIZE, LEADER);
        if (letter != *letters)
            side_erase(&side, start + byte_seconds(data, spoilt), 0.05);
        side_add_silence(&side, 0.5);
    }
    side_wear(&side, &(tape_wear){.speed_error = speed_error, .hiss = 0.02}, 1);
    side_write(&side, path, SF_FORMAT_WAV | SF_FORMAT_PCM_16, 1, (const float[]){0.5F});
    side_free(&side);
}

TEST(captures_repair_each_other_and_a_stranger_is_named) {
    make_capture("1.wav", "Ab", 50, 0);
    make_capture("2.wav", "cA", 150, -0.1);
    make_capture("3.wav", "d", 0, 0);
    const char *said = sh_ok("cosmac tape decode 1.wav 2.wav 3.wav -o out && cmp out a.bin").err;
    assert_contains(said, "repaired");
    assert_contains(said, "3.wav shares no program");
    assert_int_equal(count_of(said, "shares no program"), 1);
    assert_contains(sh_expect(1, "cosmac tape decode 1.wav ./1.wav -o out").err, "given twice");
    assert_contains(sh_ok("cosmac tape info 1.wav 2.wav").out, "in captures 1, 2;");
    assert_int_equal(
        json_number(sh_ok("cosmac tape info --json 1.wav 2.wav").out, "programs_shared"), 1);
    assert_contains(sh_expect(2, "cosmac tape decode 1.wav 2.wav -o 2.wav --force").err,
                    "the input");
}

TEST(extract_names_damage_leaves_out_copies_and_overwrites_nothing) {
    make_capture("<b>.wav", "Abb", 50, 0);
    make_capture("2.wav", "A", 150, 0);
    sh_expect(1, "cosmac tape extract '<b>.wav' -o a/b");
    assert_string_equal(sh_ok("ls a/b").out, "program-01-damaged.bin\nprogram-01-damaged.wav\n"
                                             "program-02.bin\nprogram-02.wav\nreport.html\n");
    const char *report = file_text("a/b/report.html");
    assert_contains(report, "<h1>&#60;b&#62;.wav");
    assert_contains(report, "cannot be trusted");
    assert_contains(report, "(program 3, a copy)");
    sh_ok("grep -q $(sha1sum <b.bin | cut -c-40) a/b/report.html && rm a/b/report.html && echo "
          "mine >a/b/program-02.wav");
    assert_contains(sh_expect(1, "cosmac tape extract '<b>.wav' 2.wav -o a/b").err, "--force");
    sh_ok("test ! -e a/b/program-01.bin && grep -q mine a/b/program-02.wav");
    assert_contains(sh_ok("cosmac tape extract '<b>.wav' 2.wav -o a/b --force").err,
                    "damaged.wav was there before");
    sh_ok(
        "cmp a/b/program-01.bin a.bin && cosmac tape decode a/b/program-01.wav -o - | cmp - a.bin");
    assert_contains(sh_expect(1, "cosmac tape extract a/b/program-01.wav -o a/b --force").err,
                    "the input");
}

TEST(the_report_shows_the_program_running) {
    sh_ok("cosmac tape encode $PROJECT/firmware/bricks.asm -o game.wav && cosmac tape extract "
          "game.wav -o game &&"
          "cosmac game.wav --headless --frames 300 --screenshot game.png &&"
          "grep -qF \"data:image/png;base64,$(base64 <game.png | tr -d '\\n')\\\"\" "
          "game/report.html");
}

TEST(an_edit_is_marked_in_every_report_unless_it_is_left_out) {
    make_capture("edited.wav", "e", 0, 0);
    sh_ok("cosmac tape info edited.wav --plot plain.png");
    const double start = json_number(sh_ok("cosmac tape info --json edited.wav").out, "start");
    tape_source tape;
    vip_error error;
    require(tape_file_open("edited.wav", &tape, &error) &&
                tape.write_edits(tape.context,
                                 formatted("%f 1 0080 %02X edited\n", start, data[0x80] ^ 1),
                                 &error),
            "%s", error.text);
    tape.close(tape.context);
    assert_contains(
        sh_ok("cosmac tape info edited.wav --plot e.png && ! cmp -s e.png plain.png").out,
        "0080: 1 byte edited");
    const char *json = sh_ok("cosmac tape info --json edited.wav").out;
    assert_contains(json, "\"errors\": []");
    assert_contains(json, "\"kind\": \"overruled\"");
    assert_contains(sh_ok("cosmac tape decode -q edited.wav -o out && ! cmp -s out e.bin").err,
                    "1 byte edited");
    assert_contains(sh_ok("cosmac tape encode -q --as image edited.wav -o new.wav").err,
                    "1 byte edited");
    sh_ok("cosmac tape extract edited.wav -o e && cmp out e/program-01-edited.bin");
    assert_contains(file_text("e/report.html"), "0080: 1 byte edited");
    assert_lacks(sh_ok("cosmac tape decode --no-edits edited.wav -o out && cmp out e.bin").err,
                 "byte edited");
}

static void show_progress_on(int terminal, bool quiet) {
    const int saved = dup(STDERR_FILENO);
    dup2(terminal, STDERR_FILENO);
    report_set_quiet(quiet);
    report_progress(quiet ? "unseen" : "half\033way");
    report(REPORT_WARNING, "next");
    report_progress(NULL);
    dup2(saved, STDERR_FILENO);
    close(saved);
}

TEST(progress_is_for_terminals_and_makes_way_for_messages) {
    const int master = posix_openpt(O_RDWR | O_NOCTTY);
    require(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0, "no terminal");
    const int terminal = open(ptsname(master), O_RDWR | O_NOCTTY);
    const int file = open("log", O_WRONLY | O_CREAT, 0600);
    require(terminal >= 0 && file >= 0, "cannot open them");
    setenv("TERM", "xterm", 1);
    show_progress_on(file, false);
    show_progress_on(terminal, true);
    show_progress_on(terminal, false);
    char seen[300] = "";
    for (size_t size = 0; count_of(seen, "next") < 2 && size < sizeof seen - 1; size++)
        assert_int_equal(read(master, seen + size, 1), 1);
    assert_string_equal(file_text("log"), "cosmac: warning: next\n");
    assert_lacks(seen, "unseen");
    assert_contains(seen, "cosmac: half?way\033[?7h\r\r\033[Kcosmac: warning: next");
    close(file);
    close(terminal);
    close(master);
}

SUITE(T(captures_repair_each_other_and_a_stranger_is_named),
      T(extract_names_damage_leaves_out_copies_and_overwrites_nothing),
      T(the_report_shows_the_program_running),
      T(an_edit_is_marked_in_every_report_unless_it_is_left_out),
      T(progress_is_for_terminals_and_makes_way_for_messages))
