/* Captures and edits, put together. The recordings are made up, and no audio is read. */
#include "firmware/firmware.h"
#include "tests/support/test.h"
#include "vip/tape/scan/repair.h"
#include "vip/tape/side.h"

enum { SIZE = 1024 };

static tape_byte *add_program(tape_capture *capture, uint64_t seed) {
    uint8_t values[SIZE];
    fill_randomly(values, SIZE, seed);
    tape_recording recording = {.start_seconds =
                                    20.0 * (double)capture->contents.recordings.count + 5,
                                .size = SIZE,
                                .bytes = allocate(SIZE, sizeof(tape_byte))};
    for (size_t i = 0; i < SIZE; i++)
        recording.bytes[i] = (tape_byte){values[i], .seconds = 1};
    LIST_ADD(capture->contents.recordings, recording);
    return recording.bytes;
}

/* Returns the true value. */
static uint8_t spoil(tape_byte *byte, tape_byte_state state) {
    byte->state = state;
    return (byte->value ^= 0x11) ^ 0x11;
}

static void assert_byte(const tape_capture *captures, size_t count, size_t program, size_t address,
                        tape_byte_state state, int value) {
    tape_contents side = side_assemble(captures, count);
    assert_int_equal(side.recordings.items[program].bytes[address].state, state);
    if (value >= 0)
        assert_int_equal(side.recordings.items[program].bytes[address].value, value);
    tape_contents_free(&side);
}

TEST(captures_repair_each_other_and_add_what_the_first_lacks) {
    tape_capture captures[2] = {0};
    const uint8_t value = spoil(&add_program(&captures[0], 1)[700], TAPE_BYTE_PARITY);
    add_program(&captures[0], 3);
    add_program(&captures[1], 2);
    spoil(&add_program(&captures[1], 1)[9], TAPE_BYTE_DROPOUT);
    assert_byte(captures, 2, 0, 700, TAPE_BYTE_REPAIRED, value);
    assert_byte(captures, 2, 0, 9, TAPE_BYTE_GOOD, -1);
    tape_contents side = side_assemble(captures, 2);
    assert_int_equal(side.recordings.count, 3);
    assert_true(side.recordings.items[0].captures == 3 && side.recordings.items[1].captures == 1 &&
                side.recordings.items[2].capture == 1);
    tape_contents_free(&side);
    capture_free(&captures[0]);
    capture_free(&captures[1]);
}

TEST(a_byte_that_two_captures_read_differently_waits_for_a_third) {
    tape_capture captures[3] = {0};
    const uint8_t value = spoil(&add_program(&captures[0], 1)[700], TAPE_BYTE_GOOD);
    add_program(&captures[1], 1);
    add_program(&captures[2], 1);
    assert_byte(captures, 2, 0, 700, TAPE_BYTE_DISPUTED, -1);
    assert_byte(captures, 3, 0, 700, TAPE_BYTE_REPAIRED, value);
    for (size_t i = 0; i < 3; i++)
        capture_free(&captures[i]);
}

TEST(an_edit_outranks_a_reading_and_a_guess_gives_way_to_one) {
    tape_capture captures[2] = {0};
    add_program(&captures[0], 2);
    tape_byte *bytes = add_program(&captures[0], 1);
    const uint8_t value = spoil(&bytes[0x300], TAPE_BYTE_PARITY);
    spoil(&bytes[0x301], TAPE_BYTE_PARITY);
    add_program(&captures[1], 1);
    vip_error error;
    assert_false(edits_parse(
        &captures[0].edits,
        "# note\n25.1 1 0300 5a Guessed\n25 1 301 5B edited # why\n\n25 0 302 0 edited\n", &error));
    assert_contains(error.text, "line 5");
    assert_byte(captures, 1, 1, 0x300, TAPE_BYTE_GUESSED, 0x5A);
    assert_byte(captures, 1, 0, 0x300, TAPE_BYTE_GOOD, -1);
    assert_byte(captures, 2, 1, 0x300, TAPE_BYTE_REPAIRED, value);
    assert_byte(captures, 2, 1, 0x301, TAPE_BYTE_OVERRULED, 0x5B);
    const tape_edit undoing =
        edits_set(&captures[0].edits, (tape_edit){25, 0, 0x301, 1, TAPE_BYTE_GOOD});
    assert_byte(captures, 1, 1, 0x301, TAPE_BYTE_PARITY, -1);
    edits_set(&captures[0].edits, undoing);
    char *text = edits_text(&captures[0].edits, "a\nb.wav");
    assert_string_equal(text, "# Bytes set on the bench, in a?b.wav\n25.100 1 0300 5A "
                              "guessed\n25.000 1 0301 5B edited\n");
    free(text);
    capture_free(&captures[0]);
    capture_free(&captures[1]);
}

static tape_recording *last_of(const tape_capture *capture) {
    return &capture->contents.recordings.items[capture->contents.recordings.count - 1];
}

/* Takes bytes out, and pads the end, as the scan of a shortened recording would. */
static void remove_bytes(tape_recording *r, uint32_t at, uint32_t count) {
    memmove(r->bytes + at, r->bytes + at + count, (r->size - at - count) * sizeof *r->bytes);
    for (uint32_t i = r->size - count; i < r->size; i++)
        r->bytes[i] = (tape_byte){.state = TAPE_BYTE_MISSING};
    r->size -= count / 256 * 256;
}

static void start_late(tape_recording *r, uint32_t count) {
    remove_bytes(r, 0, count / 256 * 256);
    for (uint32_t i = 0; i < count % 256; i++)
        r->bytes[i] = (tape_byte){.state = TAPE_BYTE_MISSING};
    r->leaderless = r->bytes[count % 256].resumes = true;
}

static void drop_out(tape_recording *r, uint32_t at, uint32_t count) {
    for (uint32_t i = at; i < at + count; i++)
        r->bytes[i] = (tape_byte){.state = TAPE_BYTE_DROPOUT};
    r->bytes[at + count].resumes = true;
}

/* It holds this many programs; if that is one, the whole of program `seed`. Frees the captures. */
static void assert_side(tape_capture *captures, size_t count, size_t programs, uint64_t seed) {
    tape_contents side = side_assemble(captures, count);
    uint8_t wanted[SIZE], values[SIZE];
    fill_randomly(wanted, SIZE, seed);
    require(side.recordings.count == programs, "seed %u: %zu programs", (unsigned)seed,
            side.recordings.count);
    if (programs == 1) {
        assert_int_equal(side.recordings.items[0].size, SIZE);
        assert_int_equal(tape_damaged_bytes(side.recordings.items), 0);
        tape_recording_values(side.recordings.items, values);
        assert_memory_equal(values, wanted, SIZE);
    }
    tape_contents_free(&side);
    for (size_t i = 0; i < count; i++)
        capture_free(&captures[i]);
}

TEST(any_loss_in_one_half_is_made_good_by_a_capture_that_has_that_half) {
    for (uint64_t seed = 1; seed <= 200; seed++) {
        uint8_t dice[8];
        fill_randomly(dice, sizeof dice, seed + 1000);
        tape_capture captures[2] = {0};
        add_program(&captures[0], seed);
        add_program(&captures[1], seed);
        tape_recording *early = last_of(&captures[dice[0] % 2]);
        tape_recording *late = last_of(&captures[1 - dice[0] % 2]);
        const uint32_t at = dice[1], count = 1U + dice[2] % 100;
        if (dice[3] % 4 == 0)
            start_late(early, at + count);
        if (dice[3] % 4 >= 2)
            drop_out(early, at, count);
        if (dice[3] % 2) /* a splice that left no trace, or a dropout that was miscounted */
            remove_bytes(early, at, count / 2 + dice[3] % 4 % 3);
        if (dice[4] % 2)
            remove_bytes(late, SIZE - 257 - dice[5] % 200, 257U + dice[5] % 200);
        else
            drop_out(late, 600U + dice[5], 1U + dice[6] / 2);
        assert_side(captures, 2, 1, seed);
    }
}

TEST(most_captures_win_in_any_order) {
    for (size_t wrong = 0; wrong < 3; wrong++) {
        tape_capture captures[3] = {0};
        for (size_t i = 0; i < 3; i++)
            add_program(&captures[i], 1)[700].value ^= i == wrong ? 0x11 : 0;
        assert_side(captures, 3, 1, 1);
    }
}

TEST(the_pieces_of_a_broken_recording_are_joined_by_another_capture) {
    tape_capture captures[2] = {0};
    add_program(&captures[0], 1);
    remove_bytes(last_of(&captures[0]), 300, SIZE - 300);
    add_program(&captures[0], 1);
    start_late(last_of(&captures[0]), 800);
    add_program(&captures[1], 1);
    drop_out(last_of(&captures[1]), 900, 20);
    assert_side(captures, 2, 1, 1);
}

TEST(another_version_or_a_shared_interpreter_is_not_mixed_in) {
    tape_capture captures[2] = {0};
    add_program(&captures[0], 1)[700].value ^= 0x3C;
    add_program(&captures[1], 1);
    drop_out(last_of(&captures[0]), 100, 5);
    assert_side(captures, 2, 2, 0);
    for (size_t i = 0; i < 2; i++) {
        tape_byte *bytes = add_program(&captures[i], i + 1);
        for (size_t at = 0; at < firmware_chip8.size; at++)
            bytes[at].value = firmware_chip8.bytes[at];
    }
    remove_bytes(last_of(&captures[0]), 500, SIZE - 500);
    assert_false(repair_from_copy(last_of(&captures[1]), last_of(&captures[0]))); /* on one side */
    tape_contents side = side_assemble(captures, 2);
    assert_int_equal(side.recordings.count, 2);
    tape_contents_free(&side);
    remove_bytes(last_of(&captures[1]), 510, SIZE - 510);
    assert_side(captures, 2, 2, 0);
}

TEST(an_edit_stays_on_its_byte_when_another_capture_brings_the_start) {
    tape_capture captures[2] = {0};
    add_program(&captures[0], 1);
    start_late(last_of(&captures[0]), 300);
    add_program(&captures[1], 1);
    assert_true(
        edits_parse(&captures[0].edits, "5 1 0100 5A edited\n5 1 FFFF 5B edited", &(vip_error){0}));
    assert_byte(captures, 1, 0, 0x100, TAPE_BYTE_OVERRULED, 0x5A);
    assert_byte(captures, 2, 0, 0x200, TAPE_BYTE_OVERRULED, 0x5A);
    assert_byte(captures, 2, 0, 0x0FF, TAPE_BYTE_OVERRULED, 0x5B);
    capture_free(&captures[0]);
    capture_free(&captures[1]);
}

SUITE(T(any_loss_in_one_half_is_made_good_by_a_capture_that_has_that_half),
      T(most_captures_win_in_any_order),
      T(the_pieces_of_a_broken_recording_are_joined_by_another_capture),
      T(another_version_or_a_shared_interpreter_is_not_mixed_in),
      T(an_edit_stays_on_its_byte_when_another_capture_brings_the_start),
      T(captures_repair_each_other_and_add_what_the_first_lacks),
      T(a_byte_that_two_captures_read_differently_waits_for_a_third),
      T(an_edit_outranks_a_reading_and_a_guess_gives_way_to_one))
