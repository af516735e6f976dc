/* Real software that needs boards, run with no options about them. */
#include "tests/support/listening.h"

static const char *run(const char *file, const char *options) {
    need_data();
    return sh_ok("COSMAC_FIRMWARE=$DATA/firmware cosmac --headless $DATA/%s %s", file, options).out;
}

/* The lit pixels within some lines and columns of a dump. */
static size_t lit_in(const char *screen, int first_line, int end_line, int first_column,
                     int end_column) {
    size_t count = 0;
    for (int line = first_line; line < end_line; line++)
        for (int column = first_column; column < end_column; column++)
            count += screen[65 * line + column] != '.';
    return count;
}

TEST(chip8x_programs_have_their_colours) {
    run("expansions/blockout.c8x",
        "--frames 300 --dump-colours - | cmp - $DATA/expansions/blockout.colours.txt");
    run("expansions/colour-test.c8x",
        "--frames 300 --dump-colours - | cmp - $DATA/expansions/colour-test.colours.txt");
    assert_contains(run("forms/Color_Kaleido.bin", "--frames 1 --dump-state -"), "vp590");
}

TEST(blockout_takes_two_players) {
    for (int players = 0; players < 4; players++) {
        const char *screen =
            run("expansions/blockout.c8x",
                formatted("--frames 600 --dump-screen - --keys %s,%s",
                          players & 1 ? "6@540-600" : "", players & 2 ? "2:4@540-600" : ""));
        /* Each trail keeps to its own edge until its player turns it inwards. */
        assert_int_equal(lit_in(screen, 8, 120, 6, 32) > 0, players & 1);
        assert_int_equal(lit_in(screen, 8, 120, 32, 58) > 0, players >> 1);
    }
}

TEST(round_up_shows_its_title_in_colour_and_wrecks_itself_on_a_bare_vip) {
    const char *title =
        run("expansions/round-up.bin", "--frames 60 --dump-colours - --dump-ram colour");
    assert_true(count_of(title, "7") > 200 && count_of(title, "1") > 200);
    run("expansions/round-up.bin", "--frames 60 --board none --dump-ram bare");
    sh_ok("cmp -n 256 colour $DATA/expansions/round-up.bin && ! cmp -n 256 bare "
          "$DATA/expansions/round-up.bin");
}

TEST(the_sound_test_steps_through_the_vp595s_pitches) {
    for (int frames = 8; frames < 600; frames += 160) {
        const double n =
            json_number(run("expansions/sound-test.c8x",
                            formatted("--frames %d --dump-state - --record-audio a.wav", frames)),
                        "output_port");
        const double hz = 27535 / ((n ? n : 128) + 1);
        const double end = frames / 60.993;
        assert_near(
            strongest_hz(clip_between(listen_to("a.wav"), end - 0.05, end - 0.001), 100, 3000), hz,
            hz * 0.01);
    }
}

TEST(yankee_doodle_plays_on_the_super_sound_board) {
    run("expansions/yankee.ram", "--frames 300 --tempo 150 --trace-bus bus --record-audio a.wav");
    /* The middle of each long note of channel A, with the divisor that was written for it. */
    const char *notes = sh_ok("awk '$4 == 8001 && $5 == \"W\" && $6 != n { if (n && $1 - t > "
                              "30000) print (t + $1) / 2, n; n = $6; t = $1 }' bus")
                            .out;
    const sound_clip clip = listen_to("a.wav");
    assert_true(count_of(notes, "\n") >= 4);
    for (char *at = (char *)notes; at[1];) {
        const double middle = strtod(at, &at) / 220080;
        const double hz = 1760640.0 / (16.0 * (double)(strtol(at, &at, 16) + 1));
        /* Channel B's harmonics lie close by, and can pull the peak a little. */
        assert_near(
            strongest_hz(clip_between(clip, middle - 0.07, middle + 0.07), hz * 0.85, hz * 1.15),
            hz, hz * 0.008);
    }
}

TEST(polka_plays_through_the_mirror_and_not_with_more_ram) {
    const char *count = "--frames 120 --trace-1802 - | grep -c SEQ; true";
    assert_true(strtol(run("forms/polka.ram", count), NULL, 10) > 200);
    assert_int_equal(strtol(run("forms/polka.ram", formatted("--ram 32k %s", count)), NULL, 10), 0);
}

TEST(chip10_and_super_chip_draw_at_128_by_64) {
    const char *screen =
        run("expansions/kaleidoscope.ch10",
            "--frames 900 --keys 2@30-40,4@60-70,4@90-100,0@150-160 --dump-screen -");
    assert_true(lit_in(screen, 0, 128, 0, 64) > 100);
    int unmirrored = 0; /* about the middle of a row of two lines; a step may be half drawn */
    for (int i = 0; i < 128 * 64; i++)
        unmirrored += screen[i / 64 * 65 + i % 64] != screen[(i / 64 ^ 1) * 65 + 63 - i % 64];
    assert_in_range(unmirrored, 0, 4);
    screen = run("expansions/blinky.sc8", "--frames 2500 --dump-screen -");
    assert_true(lit_in(screen, 0, 1, 0, 64) > 55 &&
                lit_in(screen, 120, 121, 0, 64) > 55); /* the maze's walls */
}

/* The answer has to look as the same digits do when they are typed. */
static void assert_answers(const char *file, const char *start, const char *program,
                           const char *literal) {
    const char *options = "--frames 1500 --dump-screen - %s%s\\nRUN\\n'";
    char *computed = text_copy(
        run(file, formatted(options, start, formatted("10 A=6\\n20 CLS\\n30 PRINT %s", program))));
    assert_string_equal(
        computed,
        run(file, formatted(options, start, formatted("20 CLS\\n30 PRINT \"%s\"", literal))));
    assert_string_not_equal(computed,
                            run(file, formatted(options, start, "20 CLS\\n30 PRINT \"43\"")));
    free(computed);
}

TEST(both_basics_take_a_program_and_show_the_right_answer) {
    assert_answers("firmware/tiny-basic.bin", "--type '", "a*7", "42");
    assert_answers("expansions/floating-point-basic.bin", "--keys 1@10-20 --type 'C", "A*7/4",
                   "10.5");
}

TEST(the_tools_follow_the_dialects_and_say_when_they_cannot) {
    need_data();
    sh_ok("for i in firmware/chip8x.bin firmware/chip10.hex programs/hires/hires-stars.ch8; do "
          "cosmac timing --check --interpreter $DATA/$i || exit 1; done >/dev/null");
    assert_contains(
        sh_ok("cosmac timing --interpreter $DATA/firmware/chip8x.bin --opcode EXF2 --format csv")
            .out,
        "EXF2,no skip,82,");
    setenv("COSMAC_FIRMWARE", data_path("firmware"), 1);
    assert_contains(sh_ok("cosmac profile $DATA/expansions/colour-test.c8x").out, "BXYN");
    assert_contains(sh_ok("printf 'catch opcode B??0\\nc\\nwhere' | cosmac debug --headless "
                          "$DATA/expansions/colour-test.c8x")
                        .out,
                    "COL ");
    assert_contains(sh_ok("printf 'cuntil 2C0\\nwhere' | cosmac debug --headless "
                          "$DATA/programs/hires/hires-stars.ch8")
                        .out,
                    "CHIP-8 02C0");
    assert_contains(sh_ok("cosmac profile $DATA/expansions/blinky.sc8 --frames 50").out, "00FF");
    assert_contains(sh_ok("cosmac profile $DATA/programs/native/dragon.bin --frames 9").out,
                    "no CHIP-8 interpreter is recognised");
}

TEST(an_unknown_relative_of_super_chip_gets_the_ram_that_it_writes) {
    need_data();
    sh_ok("{ head -c 2047 $DATA/firmware/super-chip.bin; printf 'x\\0\\340\\22\\2'; } >relative");
    assert_contains(sh_ok("cosmac --headless --frames 1 relative").err, "12K");
}

SUITE(T(chip8x_programs_have_their_colours), T(blockout_takes_two_players),
      T(round_up_shows_its_title_in_colour_and_wrecks_itself_on_a_bare_vip),
      T(the_sound_test_steps_through_the_vp595s_pitches),
      T(yankee_doodle_plays_on_the_super_sound_board),
      T(polka_plays_through_the_mirror_and_not_with_more_ram),
      T(chip10_and_super_chip_draw_at_128_by_64),
      T(both_basics_take_a_program_and_show_the_right_answer),
      T(the_tools_follow_the_dialects_and_say_when_they_cannot),
      T(an_unknown_relative_of_super_chip_gets_the_ram_that_it_writes))
