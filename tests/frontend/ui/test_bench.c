/* The tape bench, on sides with simulated wear. */
#include <sndfile.h>

#include "firmware/firmware.h"
#include "tests/support/app_rig.h"
#include "tests/support/tapes.h"
#include "vip/tape/format.h"

enum { SIZE = 768, SPOILED = 0x2A5 };

static uint8_t programs[3][SIZE];

/* Each draws its number, and ends in bytes of its own. */
static void write_side(const char *path, size_t count, bool is_damaged) {
    tape_side side = {.rate = 22050};
    for (uint8_t i = 0; i < count; i++) {
        fill_randomly(programs[i], SIZE, i + 1);
        memcpy(programs[i], firmware_chip8.bytes, firmware_chip8.size);
        memcpy(programs[i] + 0x200, (uint8_t[]){0x60, i + 1, 0xF0, 0x29, 0xD1, 0x15, 0x12, 0x06},
               8);
        const double start = side_add_program(&side, programs[i], SIZE, TAPE_SHORT_LEADER);
        if (is_damaged && i == 0)
            side_erase(&side, start + byte_seconds(programs[0], SPOILED) + 0.003, 0.0025);
        side_add_silence(&side, 4);
    }
    side_wear(&side, &(tape_wear){.hiss = 0.02}, 1);
    side_write(&side, path, SF_FORMAT_WAV | SF_FORMAT_PCM_16, 1, (const float[]){0.7F});
    side_free(&side);
}

static void settle(void) {
    step_until(!app->stale && !(app->bench.open && bench_is_busy(app->bench.bench)));
}

static void drop(const char *path) {
    give((ui_event){EVENT_DROP, .text = path});
    settle();
}

static void press(const char *label) {
    click(place_of_text(label));
    settle();
}

static const tape_byte *selected(void) {
    return &app->bench.bench->side.recordings.items[app->bench.index].bytes[app->bench.address];
}

static void open_worn_side(void) {
    sh_ok("rm -rf *.wav *.bin ~/.local");
    write_side("worn.wav", 3, true);
    open_app(POLLING_PROGRAM);
    drop("worn.wav");
    assert_true(app->bench.open && !app_is_running(app));
}

TEST(a_side_is_listed_mended_and_written_out_by_mouse) {
    open_worn_side();
    assert_texts_have_room();
    assert_contains(drawn_text(), "|3 |CHIP-8 program|3 pages at 0:2");
    assert_memory_not_equal(&app->bench.bench->previews[1].picture,
                            &app->bench.bench->previews[2].picture, sizeof(vip_screen));
    press("Run"); /* the last that is drawn */
    assert_true(app_is_running(app) && vip_stored(machine(), 0x201) == 3);
    tap_ctrl('t');
    press("Write a clean tape");
    assert_contains(app->notice.text, "Left out as damaged: program 1");
    press("Next damage");
    assert_true(app->bench.index == 0 && app->bench.address == SPOILED && find_text("02A5: "));
    write_side("second.wav", 2, false);
    press("Mend from another capture");
    press("second.wav");
    assert_true(selected()->state == TAPE_BYTE_REPAIRED &&
                selected()->value == programs[0][SPOILED]);
    press("Write a clean tape");
    assert_contains(app->notice.text, "wrote 3 programs");
    close_app();
    sh_ok("$COSMAC tape decode worn-clean-2.wav -o 1.bin && $COSMAC tape decode worn-clean-2.wav "
          "--program 3 -o 3.bin");
    assert_memory_equal(file_bytes("1.bin").items, programs[0], SIZE);
    assert_memory_equal(file_bytes("3.bin").items, programs[2], SIZE);
}

TEST(running_a_mended_program_makes_up_for_the_damaged_one) {
    open_worn_side();
    assert_string_equal(path_name(app_subject(app)), "worn.wav");
    tap(KEY_ENTER);
    assert_true(app_is_running(app) && app->session->ran_damaged_tape);
    tap_ctrl('t');
    write_side("second.wav", 1, false);
    drop("second.wav");
    tap(KEY_ENTER);
    assert_true(app_is_running(app) && !app->session->ran_damaged_tape && !app->session->failed);
    close_app();
}

static size_t tints_in_bytes_lane(const char *path) {
    open_app(POLLING_PROGRAM);
    drop(path);
    press("Side");
    const ui_rect label = find_text("bytes")->area;
    size_t count = 0;
    for (size_t i = 0; i < drawn.count; i++)
        count += drawn.items[i].kind == MARK_TINT && drawn.items[i].area.x > label.x + label.w &&
                 abs(drawn.items[i].area.y - label.y) < label.h;
    close_app();
    return count;
}

TEST(the_overview_has_the_bytes_of_every_channel) {
    write_side("mono.wav", 2, false);
    sh_ok("sox mono.wav l.wav trim 0 13 && sox mono.wav r.wav trim 13 pad 13 && "
          "sox -M l.wav r.wav stereo.wav");
    assert_int_equal(tints_in_bytes_lane("mono.wav"), 2);
    assert_int_equal(tints_in_bytes_lane("stereo.wav"), 2);
}

TEST(the_key_that_opens_the_chooser_is_not_typed_into_it) {
    open_worn_side();
    write_side("second.wav", 2, false);
    send_key(EVENT_KEY_DOWN, key_for('m'));
    type("m");
    send_key(EVENT_KEY_UP, key_for('m'));
    type("sec");
    assert_non_null(find_text("second.wav"));
    close_app();
}

TEST(edits_can_be_undone_outlast_the_window_and_stay_marked) {
    open_worn_side();
    sh_ok("cp worn.wav copy.wav");
    tap('n');
    settle();
    const canvas_mark *guess = drawn.items;
    while (strncmp(guess->text, formatted("%02X ", programs[0][SPOILED]), 3) != 0 ||
           !strchr(guess->text, '%'))
        require(++guess < drawn.items + drawn.count, "it is not offered");
    click((ui_point){guess->area.x, guess->area.y});
    assert_true(selected()->state == TAPE_BYTE_GUESSED &&
                selected()->value == programs[0][SPOILED]);
    type("5a");
    assert_true(selected()->state == TAPE_BYTE_EDITED && selected()->value == 0x5A);
    tap_ctrl('z');
    assert_int_equal(selected()->state, TAPE_BYTE_GUESSED);
    tap_ctrl('z');
    assert_true(tape_byte_is_damaged(selected()));
    tap_ctrl('y');
    tap('w');
    tap(KEY_ENTER);
    assert_memory_equal(file_bytes("worn-program-1-edited-1.bin").items, programs[0], SIZE);
    reopen_app();
    drop("copy.wav");
    assert_non_null(find_text("1 set by you"));
    close_app();
    sh_ok("cmp worn.wav copy.wav");
    assert_contains(sh_ok("$COSMAC worn.wav --headless --frames 1 2>&1").out,
                    "02A5: 1 byte guessed");
}

TEST(the_waveform_the_bytes_and_the_code_share_one_selection) {
    open_worn_side();
    press("0004 ");
    press("Bits");
    assert_true(app->bench.address == 4 && find_text("0004: B2") && find_text("Byte 0004"));
    assert_contains(
        drawn_text(),
        "|1|0|1|0|0|1|1|0|1|0|"); /* B2 from its lowest bit, between a 1 and the parity */
    press("0005: B6");
    assert_int_equal(colour_at(place_of_text("PHI  R6")), COLOUR_SELECTED);
    const time_span before = app->bench.span;
    hover(place_of_text("0005: B6"));
    give((ui_event){EVENT_WHEEL, .notches = -2});
    assert_true(app->bench.span.length < before.length / 2);
    uint64_t seed = 1;
    for (int i = 0; i < 40; i++) {
        uint16_t dice[4];
        fill_randomly((uint8_t *)dice, sizeof dice, seed++);
        const ui_point size = {1 + dice[0] % (i % 2 ? 1500 : 200),
                               1 + dice[1] % (i % 3 ? 1000 : 200)};
        resize(size.x, size.y);
        drag((ui_point){dice[2] % size.x, size.y / 3}, (ui_point){dice[3] % size.x, 0});
        give((ui_event){EVENT_WHEEL, .notches = dice[2] % 21 - 10});
        tap("nspz-"[dice[3] % 5]);
        assert_true(app->bench.span.from >= 0 &&
                    app->bench.span.from + app->bench.span.length < 45);
    }
    close_app();
}

TEST(one_sound_program_just_runs_and_a_long_scan_can_be_cancelled) {
    write_side("one.wav", 1, false);
    sh_ok("sox one.wav -r 8000 long.wav repeat 1 pad 0 900");
    open_app(POLLING_PROGRAM);
    drop("one.wav");
    assert_true(!app->bench.open && vip_stored(machine(), 0x201) == 1);
    app_event(app, &(ui_event){EVENT_DROP, .text = "long.wav"});
    step();
    assert_true(find_text("2 so far") && find_text("scanning"));
    click(place_of_text("Cancel the scan"));
    assert_true(app->bench.open && find_text("cancelled") &&
                app->bench.bench->side.recordings.count == 2);
    assert_true(app->bench.bench->heard[0].contents.seconds < 800);
    close_app();
}

/* A third of each of these bytes is wiped out. */
TEST(the_true_value_is_nearly_always_among_the_likeliest) {
    uint8_t bytes[1024];
    fill_randomly(bytes, sizeof bytes, 7);
    tape_side side = {.rate = 22050};
    const double start = side_add_program(&side, bytes, sizeof bytes, TAPE_SHORT_LEADER);
    for (size_t at = 100; at < 1000; at += 30)
        side_erase(&side, start + byte_seconds(bytes, at) + 0.002, 0.003);
    side_wear(&side, &(tape_wear){.hiss = 0.1, .treble_hz = 4000, .wobble = 0.005, .wobble_hz = 3},
              1);
    side_write(&side, "holes.wav", SF_FORMAT_WAV | SF_FORMAT_PCM_16, 1, (const float[]){0.5F});
    side_free(&side);
    open_app(POLLING_PROGRAM);
    drop("holes.wav");
    press("Program");
    const tape_bench *bench = app->bench.bench;
    const tape_recording *program = &bench->side.recordings.items[0];
    int damaged = 0;
    int first = 0;
    int offered = 0;
    for (uint32_t at = 0; at < sizeof bytes; at++) {
        if (!tape_byte_is_damaged(&program->bytes[at]))
            continue;
        const byte_guesses guesses = guess_byte(&bench->detail, program, at);
        damaged++;
        first += guesses.count > 0 && guesses.best[0].value == bytes[at];
        for (size_t i = 0; i < guesses.count; i++)
            offered += guesses.best[i].value == bytes[at];
    }
    print_message("%d damaged, %d first, %d offered\n", damaged, first, offered);
    require(damaged >= 20 && offered * 10 >= damaged * 9, "%d of %d were offered", offered,
            damaged);
    close_app();
}

SUITE(T(a_side_is_listed_mended_and_written_out_by_mouse),
      T(running_a_mended_program_makes_up_for_the_damaged_one),
      T(the_overview_has_the_bytes_of_every_channel),
      T(the_key_that_opens_the_chooser_is_not_typed_into_it),
      T(edits_can_be_undone_outlast_the_window_and_stay_marked),
      T(the_waveform_the_bytes_and_the_code_share_one_selection),
      T(one_sound_program_just_runs_and_a_long_scan_can_be_cancelled),
      T(the_true_value_is_nearly_always_among_the_likeliest))
