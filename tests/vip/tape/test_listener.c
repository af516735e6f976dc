#include <math.h>

#include "tests/support/tapes.h"
#include "vip/tape/format.h"
#include "vip/tape/listener.h"
#include "vip/tape/playout.h"

enum { RATE = 22050, PAGE = 256 };

static uint8_t bytes[3][2 * PAGE];

static void add_program(tape_side *side, size_t which) {
    fill_randomly(bytes[which], sizeof bytes[which], which + 1);
    side_add_program(side, bytes[which], sizeof bytes[which], TAPE_SHORT_LEADER);
}

static double length_of(const tape_side *side) {
    return (double)side->samples.count / RATE;
}

/* Plays on until that time, in pieces of any size. */
static void play_until(tape_listener *l, const tape_side *side, double seconds) {
    size_t at = (size_t)llround(listener_status_of(l).seconds * RATE);
    const size_t end = MIN_OF((size_t)llround(seconds * RATE), side->samples.count);
    while (at < end) {
        const size_t count = MIN_OF(at * 7919 % 3001 + 1, end - at);
        listener_take(l, side->samples.items + at, count);
        at += count;
    }
}

TEST(a_program_is_listed_soon_after_it_ends) {
    tape_side side = {RATE};
    side_add_silence(&side, 1);
    add_program(&side, 0);
    const double end = length_of(&side);
    side_add_silence(&side, 10);
    side_wear(&side, &(tape_wear){.gain_less_one = -0.5}, 1);
    tape_listener *l = listener_open(RATE, 1);
    play_until(l, &side, 0.9);
    assert_int_equal(listener_status_of(l).verdict, HEARS_NOTHING);
    play_until(l, &side, end - 1);
    assert_int_equal(listener_status_of(l).verdict, HEARS_TAPE);
    assert_int_equal(listener_contents(l)->recordings.count, 0);
    play_until(l, &side, end + 4);
    require(listener_contents(l)->recordings.count == 1, "it is not listed");
    uint8_t values[sizeof bytes[0]];
    assert_int_equal(listener_contents(l)->recordings.items[0].size, sizeof values);
    tape_recording_values(listener_contents(l)->recordings.items, values);
    assert_memory_equal(values, bytes[0], sizeof values);
    listener_free(l);
    side_free(&side);
}

TEST(a_worn_side_is_heard_just_as_its_file_is_scanned) {
    tape_side side = {RATE};
    side_add_music(&side, 3, 5);
    add_program(&side, 0);
    side_erase(&side, length_of(&side) - 3, 0.2);
    add_program(&side, 1);
    side_erase(&side, length_of(&side) - 4, 2);
    side_add_music(&side, 2, 6);
    add_program(&side, 0);
    add_program(&side, 2);
    side_cut(&side, length_of(&side) - 1.5, 1.4);
    side_wear(&side, &(tape_wear){.wobble = 0.02, .wobble_hz = 2, .hiss = 0.05}, 7);
    tape_contents scanned = side_scan(&side);
    tape_listener *l = listener_open(RATE, 1);
    play_until(l, &side, length_of(&side));
    vip_error error;
    assert_true(listener_finish(l, &error));
    const tape_contents *heard = listener_contents(l);
    require(heard->recordings.count == 4 && scanned.recordings.count == 4, "not four programs");
    assert_int_equal(heard->recordings.items[2].copy_of, 1);
    assert_int_equal(tape_damaged_bytes(&heard->recordings.items[0]), 0);
    assert_int_not_equal(tape_damaged_bytes(&heard->recordings.items[1]), 0);
    for (size_t i = 0; i < heard->recordings.count; i++) {
        const tape_recording *a = &heard->recordings.items[i];
        const tape_recording *b = &scanned.recordings.items[i];
        assert_true(a->size == b->size && a->quality == b->quality);
        for (size_t at = 0; at < a->size; at++)
            assert_true(a->bytes[at].value == b->bytes[at].value &&
                        a->bytes[at].state == b->bytes[at].state &&
                        a->bytes[at].seconds == b->bytes[at].seconds);
    }
    listener_free(l);
    tape_contents_free(&scanned);
    side_free(&side);
}

static listener_status status_at_gain(float gain, double seconds_past_end) {
    tape_side side = {RATE};
    add_program(&side, 0);
    const double end = length_of(&side);
    side_add_silence(&side, 3);
    side_wear(&side, &(tape_wear){.hiss = 0.005}, 1);
    for (size_t i = 0; i < side.samples.count; i++)
        side.samples.items[i] = CLAMP(side.samples.items[i] * gain, -1, 1);
    tape_listener *l = listener_open(RATE, 1);
    play_until(l, &side, end + seconds_past_end);
    const listener_status status = listener_status_of(l);
    listener_free(l);
    side_free(&side);
    return status;
}

TEST(a_wrong_level_is_noticed) {
    assert_int_equal(status_at_gain(10, -2).verdict, HEARS_CLIPPING);
    assert_int_equal(status_at_gain(0.01F, -2).verdict, HEARS_FAINT_TAPE);
    const listener_status in_hiss = status_at_gain(1, 1);
    assert_true(in_hiss.meter.decibels < METER_FAINT_DB && in_hiss.meter.clipped_seconds == 0);
    assert_int_equal(in_hiss.verdict, HEARS_TAPE);
}

TEST(the_meter_holds_its_warning_and_ignores_a_click) {
    float tenth[800] = {0.1F};
    level_meter meter = meter_start(8000, 1);
    meter_take(&meter, tenth, COUNT_OF(tenth));
    assert_near(meter.decibels, -20, 0.01);
    tenth[0] = -1;
    meter_take(&meter, tenth, COUNT_OF(tenth));
    assert_false(meter.clips);
    meter_take(&meter, (const float[800]){1, 1, 1, -1, -1, -1}, 800);
    for (int i = 1; i <= 20; i++) {
        meter_take(&meter, tenth, COUNT_OF(tenth));
        assert_int_equal(meter.clips, i < 15);
    }
    assert_near(meter.clipped_seconds, 0.1, 1e-9);
}

TEST(a_playout_knows_which_page_is_playing) {
    fill_randomly(bytes[0], sizeof bytes[0], 1);
    tape_playout playout = playout_of(bytes[0], PAGE + 1);
    const double data = SIGNAL_SILENCE_SECONDS + 8.337;
    const double second_page = data + byte_seconds(bytes[0], PAGE);
    assert_string_equal(playout_progress(&playout, 0).text, "leader, 0:14 left");
    assert_contains(playout_progress(&playout, data - 0.05).text, "leader");
    assert_contains(playout_progress(&playout, data + 0.05).text, "page 1 of 2");
    assert_contains(playout_progress(&playout, second_page - 0.05).text, "page 1 of 2");
    assert_contains(playout_progress(&playout, second_page + 0.05).text, "page 2 of 2");
    assert_string_equal(playout_progress(&playout, 99).text, "page 2 of 2, 0:00 left");
    signal_free(&playout.signal);
}

SUITE(T(a_program_is_listed_soon_after_it_ends),
      T(a_worn_side_is_heard_just_as_its_file_is_scanned), T(a_wrong_level_is_noticed),
      T(the_meter_holds_its_warning_and_ignores_a_click), T(a_playout_knows_which_page_is_playing))
