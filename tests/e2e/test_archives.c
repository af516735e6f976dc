/* Programs and tapes in gzip files and zip archives. */
#include "tests/support/test.h"

#define RUN "cosmac --headless --frames 2 "

static void prepare(void) {
    put_bytes("one.ch8", "\x60\x01\x12\x02", 4);
    put_bytes("two.ch8", "\x60\x02\x12\x02", 4);
    put_text("README", "Two small games, and a picture of one.\n");
    sh_ok(RUN "one.ch8 --dump-ram one.ram --screenshot shot.png && " RUN
              "two.ch8 --dump-ram two.ram");
}

static void assert_gives(const char *command, const char *ram) {
    sh_ok("%s --dump-ram got && cmp got %s", command, ram);
}

TEST(a_gzip_file_is_what_it_holds) {
    prepare();
    assert_gives("gzip <one.ch8 >one.gz && " RUN "one.gz", "one.ram");
    assert_gives("od -An -tx1 two.ch8 | gzip | " RUN "-", "two.ram");
    assert_gives("(head -c 2 one.ch8 | gzip; tail -c 2 one.ch8 | gzip; head -c 9 /dev/zero) | " RUN
                 "-",
                 "one.ram");
    assert_contains(sh_expect(1, "cp one.gz one.ch10.gz; " RUN "one.ch10.gz").err, "CHIP-10");
    assert_contains(sh_expect(1, "head -c 20 one.gz | " RUN "-").err, "cut short");
    assert_contains(sh_expect(1, "(head -c 16 one.gz; echo 1234567) | " RUN "-").err, "damaged");
    assert_contains(sh_expect(1, "tar czf - one.ch8 | " RUN "-").err, "a tar archive");
    assert_contains(sh_expect(1, "gzip <README | " RUN "-").err, "holds no program");
}

TEST(the_one_program_in_a_zip_opens) {
    prepare();
    sh_ok("mkdir __MACOSX && cp two.ch8 __MACOSX/._one.ch8 && zip -qr a.zip README one.ch8 "
          "shot.png __MACOSX");
    assert_gives(RUN "a.zip", "one.ram");
    assert_gives("cat a.zip | " RUN "-", "one.ram");
    sh_ok("zip -q none.zip README shot.png && zip -q -P word locked.zip one.ch8");
    const char *said = sh_expect(1, RUN "none.zip").err;
    assert_contains(said, "none.zip/shot.png: it is a PNG");
    assert_contains(said, "none is a program");
    assert_contains(sh_expect(1, RUN "locked.zip").err, "password");
    assert_contains(sh_expect(1, "head -c 100 a.zip | " RUN "-").err, "cut short");
    assert_contains(
        sh_expect(1, "zip -q0 - one.ch8 | LC_ALL=C sed 's/`\\x01/`\\x07/' | " RUN "-").err,
        "damaged");
}

TEST(several_are_listed_and_chosen_by_number_or_name) {
    prepare();
    sh_ok("zip -q games.zip two.ch8 README one.ch8");
    const char *said = sh_expect(1, RUN "games.zip").err;
    assert_contains(said, "1  one.ch8\ncosmac:   2  two.ch8\n");
    assert_contains(said, "--program N");
    assert_gives(RUN "games.zip --program 2", "two.ram");
    assert_gives(RUN "games.zip/one.ch8", "one.ram");
    sh_expect(1, RUN "games.zip --program 3");
    assert_contains(sh_expect(1, RUN "games.zip/three").err, "no such file in the zip");
    assert_contains(sh_expect(2, RUN "games.zip/one.ch8 --dump-ram games.zip").err, "overwrite");
}

TEST(source_in_a_zip_finds_its_includes_there) {
    prepare();
    put_text("main.asm", " cpu chip8\n include part\ngo: JP go\n");
    put_text("part", " LD V0, 2\n");
    assert_gives("zip -qm source.zip main.asm part && " RUN "source.zip", "two.ram");
}

TEST(tapes_are_unpacked_too) {
    prepare();
    sh_ok("cosmac tape encode one.ch8 -o t.wav && cosmac tape decode t.wav -o plain && "
          "zip -q t.zip t.wav README && gzip t.wav");
    sh_ok("for t in t.zip t.wav.gz t.zip/t.wav; do cosmac tape decode $t -o - | cmp - plain && " RUN
          "$t && " RUN "--tape $t || exit; done");
}

SUITE(T(a_gzip_file_is_what_it_holds), T(the_one_program_in_a_zip_opens),
      T(several_are_listed_and_chosen_by_number_or_name),
      T(source_in_a_zip_finds_its_includes_there), T(tapes_are_unpacked_too))
