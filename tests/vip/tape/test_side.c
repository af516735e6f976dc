/* Captures and edits, put together. The recordings are made up, and no audio is read. */
#include "tests/support/test.h"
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
    assert_byte(captures, 2, 1, 0x301, TAPE_BYTE_EDITED, 0x5B);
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

SUITE(T(captures_repair_each_other_and_add_what_the_first_lacks),
      T(a_byte_that_two_captures_read_differently_waits_for_a_third),
      T(an_edit_outranks_a_reading_and_a_guess_gives_way_to_one))
