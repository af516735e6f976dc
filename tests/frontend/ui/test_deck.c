/* The deck: its tapes and their times, and loading and saving by hand. */
#include <sndfile.h>

#include "tests/support/app_rig.h"
#include "tests/support/tapes.h"
#include "vip/tape/format.h"

static uint8_t data[2 * VIP_PAGE];

/* Programs of two pages, one and one. Returns the time at which the second's data starts. */
static double write_side(void) {
    tape_side side = {.rate = 11025};
    fill_randomly(data, sizeof data, 1);
    side_add_silence(&side, 5);
    side_add_program(&side, data, sizeof data, TAPE_SHORT_LEADER);
    side_add_silence(&side, 50);
    const double second = side_add_program(&side, data + VIP_PAGE, VIP_PAGE, TAPE_FULL_LEADER);
    side_add_silence(&side, 4);
    side_add_program(&side, data + 1, VIP_PAGE, TAPE_SHORT_LEADER);
    side_add_silence(&side, 100.5 - (double)side.samples.count / side.rate);
    side_write(&side, "side.wav", SF_FORMAT_WAV | SF_FORMAT_PCM_16, 1, (const float[]){1});
    side_free(&side);
    return second;
}

static void insert_side(void) {
    tap(KEY_F(4));
    assert_contains(drawn_text(), "No tape");
    give((ui_event){EVENT_DROP, .text = "side.wav"});
}

static double counter(void) {
    return reel_seconds(&cassette_in_deck(&app->session->cassette, machine())->reel,
                        deck_position(&machine()->deck, machine()->clock));
}

static void press(const char *button) {
    click(place_of_text(button));
}

/* As someone does who knows nothing: the key that is outlined, for as long as one is. */
static void follow_the_prompt(void) {
    for (uint32_t keys = 1; keys <= KEYED_PAGES; keys++) {
        const canvas_mark *mark = drawn.items;
        while (mark->kind != MARK_FILL || mark->colour != COLOUR_LIT_KEY)
            require(++mark < drawn.items + drawn.count, "no key is lit in:\n%s", drawn_text());
        click((ui_point){mark->area.x + 5, mark->area.y + 5});
        step_until(monitor_command_keyed(&app->session->timeline).keys == keys &&
                   !machine()->keypad.down);
    }
}

TEST(a_side_has_the_times_of_its_file_and_is_wound_from_program_to_program) {
    const double second = write_side();
    open_app(POLLING_PROGRAM);
    insert_side();
    assert_contains(drawn_text(), "|side.wav|0:00 / 1:40  |  Program 1 of 3, 2 pages|");
    press("Next");
    assert_contains(drawn_text(), "Program 2 of 3, 1 page|");
    assert_true(counter() > second - 2 && counter() < second - 1);
    tap_ctrl('s');
    press("Next");
    press("Next");
    assert_contains(drawn_text(), "|1:40 / 1:40  |  After the last program|");
    tap_ctrl('l');
    assert_contains(drawn_text(), "|side.wav|1:08 / 1:40");
    press("Previous");
    assert_contains(drawn_text(), "|0:00 /");
    click((ui_point){300, place_of_text("0:00 /").y});
    assert_true(counter() > 30 && counter() < 40);
    press("Rewind");
    assert_contains(drawn_text(), "|0:00 /");
    close_app();
}

TEST(a_load_by_hand_does_not_wait_through_silence) {
    write_side();
    open_app(POLLING_PROGRAM);
    insert_side();
    press("Load by hand");
    follow_the_prompt();
    step_until(find_text("The load has ended"));
    assert_memory_equal(machine()->memory.cells, data, sizeof data);
    tap(KEY_F(4));
    tap(KEY_F(3));
    const uint64_t start = machine()->clock;
    for (const char *key = "xxxxc1"; *key; key++) /* 0000 B 1 */
        tap(*key);
    step_until(find_text("The load has ended"));
    assert_memory_equal(machine()->memory.cells, data + VIP_PAGE, VIP_PAGE);
    assert_true(machine()->clock - start < 8 * VIP_CYCLES_PER_SECOND);
    close_app();
}

TEST(a_program_is_saved_by_hand_and_loaded_back_with_the_mouse_alone) {
    uint8_t saved[3 * VIP_PAGE];
    open_app(POLLING_PROGRAM);
    memcpy(saved, machine()->memory.cells, sizeof saved);
    press("Tape");
    press("Save by hand");
    press("B");
    step_until(find_text("That was another key"));
    press("Start again");
    follow_the_prompt();
    step_until(find_text("Saving: leader, then 3 pages; 0:15 left"));
    const uint64_t start = machine()->clock;
    step_until(find_text("Saving: page 2 of 3"));
    step_until(find_text("The save has ended") && find_text("vip-save-1.wav"));
    assert_in_range((machine()->clock - start) / VIP_CYCLES_PER_SECOND, 14, 15);
    assert_null(find_text("no tape was recording"));
    memset(session_machine(app->session)->memory.cells, 0, sizeof saved);
    press("Load it back");
    follow_the_prompt();
    step_until(find_text("Loading: page 2 of 3"));
    step_until(find_text("The load has ended"));
    assert_memory_equal(machine()->memory.cells, saved, sizeof saved);
    press("Run it");
    step_until(machine()->keypad.tested_last_frame == (1 << 4 | 1 << 6));
    close_app();
    sh_ok("rm vip-save-1.wav");
}

static void key_in(const char *keys) {
    tap(KEY_F(3));
    for (; *keys; keys++)
        tap(*keys);
}

TEST(a_tape_just_recorded_stays_in_the_deck_and_a_load_says_what_it_lacks) {
    open_app(POLLING_PROGRAM);
    key_in("xxxxc1");
    step_until(find_text("there is no tape"));
    assert_true(app->shows_deck);
    press("Record");
    key_in("xxxxv1"); /* 0000 F 1 */
    step_until(find_text("The save has ended"));
    press("Stop");
    press("Rewind");
    assert_contains(drawn_text(), "|vip-save-1.wav|0:00 / 0:1");
    assert_contains(drawn_text(), "Program 1 of 1, 1 page|");
    key_in("x2xxc2"); /* 0200 B 2 */
    step_until(find_text("Was the page count too high?"));
    assert_memory_equal(machine()->memory.cells + 0x200, machine()->memory.cells, VIP_PAGE);
    close_app();
    sh_ok("rm vip-save-1.wav");
}

TEST(an_opened_tape_is_in_the_deck_and_at_its_own_speed_shows_its_pages) {
    open_app(POLLING_PROGRAM);
    sh_ok("cosmac tape encode poll.asm -o own.wav");
    give((ui_event){EVENT_DROP, .text = "own.wav"});
    assert_false(app->shows_deck);
    tap(KEY_F(4));
    assert_contains(drawn_text(), "|own.wav|0:00 / 0:15  |  Program 1 of 1, 3 pages|");
    tap(KEY_F(4));
    app->session->setup.tapes_in_real_time = app->session->sound.plays_tape = true;
    give((ui_event){EVENT_DROP, .text = "own.wav"});
    step_until(find_text("Loading: leader, then 3 pages; 0:08 left"));
    step_until(find_text("Loading: page 3 of 3; 0:01 left"));
    assert_contains(drawn_text(), "|own.wav|0:1");
    step_until(!app->session->loading);
    close_app();
}

TEST(a_save_does_not_cut_a_recording_of_input_and_goes_into_the_deck_after_it) {
    open_app(POLLING_PROGRAM);
    tap_ctrl('i');
    key_in("xxxxv1");
    step_until(app->session->cassette.recorded);
    step();
    assert_non_null(app->session->recording.state);
    assert_false(machine()->deck.has_tape);
    tap_ctrl('i');
    step_until(find_text("Program 1 of 1, 1 page"));
    close_app();
    sh_ok("cosmac poll-1.replay --headless && cmp vip-save-1.wav vip-save-2.wav && rm "
          "vip-save-?.wav");
}

TEST(a_raw_side_is_indexed_by_its_signal_and_keeps_its_silence) {
    const double second = write_side();
    open_app(POLLING_PROGRAM);
    app->session->cassette.raw = true;
    insert_side();
    assert_contains(drawn_text(), "|0:00 / 1:40  |  Program 1 of 3, 2 pages|");
    press("Next");
    assert_true(counter() > second - 9 && counter() < second - 8);
    assert_int_equal(deck_position(&machine()->deck, machine()->clock) / VIP_CYCLES_PER_SECOND,
                     (int)counter());
    close_app();
}

SUITE(T(a_save_does_not_cut_a_recording_of_input_and_goes_into_the_deck_after_it),
      T(a_raw_side_is_indexed_by_its_signal_and_keeps_its_silence),
      T(a_side_has_the_times_of_its_file_and_is_wound_from_program_to_program),
      T(a_load_by_hand_does_not_wait_through_silence),
      T(a_program_is_saved_by_hand_and_loaded_back_with_the_mouse_alone),
      T(a_tape_just_recorded_stays_in_the_deck_and_a_load_says_what_it_lacks),
      T(an_opened_tape_is_in_the_deck_and_at_its_own_speed_shows_its_pages))
