/* Whatever the debugger does, the machine's state at a cycle is that of a free run. */
#include "firmware/examples.h"
#include "tests/support/debug_rig.h"
#include "vip/tape/format.h"

static debug_rig rig;
static vip start, free_run;

/* What the test has done to the machine, kept apart from the timeline under test. */
typedef struct {
    uint64_t clock;
    bool is_edit;
    vip_input_kind kind;
    uint32_t value;
} deed;
static LIST_OF(deed) deeds;

static void do_deed(bool is_edit, vip_input_kind kind, uint32_t value) {
    const uint64_t now = rig.timeline.machine.clock;
    while (deeds.count > 0 && deeds.items[deeds.count - 1].clock > now)
        deeds.count--;
    LIST_ADD(deeds, (deed){now, is_edit, kind, value});
    if (is_edit)
        debug_do(&rig, formatted("poke $%X $%X", 0xF00 + value % 256, value >> 8 & 0xFF));
    else
        timeline_input(&rig.timeline, kind, value);
}

static void compare_with_a_free_run(void) {
    const uint64_t now = rig.timeline.machine.clock;
    free_run = start;
    for (size_t i = 0; i < deeds.count && deeds.items[i].clock <= now; i++) {
        const deed *d = &deeds.items[i];
        vip_run(&free_run, d->clock);
        if (d->is_edit)
            vip_poke(&free_run, 0xF00 + d->value % 256, d->value >> 8 & 0xFF);
        else
            vip_apply(&free_run, d->kind, d->value);
    }
    vip_run(&free_run, now);
    assert_same_machine(&rig.timeline.machine, &free_run);
}

static void wander(uint64_t seed, int moves) {
    static const char *const commands[] = {"cycle %u",
                                           "step %u",
                                           "cstep %u",
                                           "line %u",
                                           "frame %u",
                                           "back %u",
                                           "cback %u",
                                           "rcycle %u",
                                           "rframe %u",
                                           "next",
                                           "cnext",
                                           "interrupt",
                                           "continue",
                                           "continue",
                                           "rcontinue",
                                           "who v4",
                                           "delete",
                                           "break op_DXYN hit %u",
                                           "watch F00 FFF",
                                           "cbreak 2F8",
                                           "catch dma if line == #%u + #80",
                                           "interrupts skip",
                                           "interrupts enter",
                                           "vcd x %u",
                                           "warn on",
                                           "warn off",
                                           "trace 1802 x",
                                           "trace off"};
    debug_rig_start(&rig, &start);
    deeds.count = 0;
    for (int move = 0; move < moves; move++) {
        const uint32_t value = random_next(&seed);
        const uint32_t choice = random_next(&seed) % (COUNT_OF(commands) + 5);
        rig.d->last_frame = rig.timeline.machine.frames + 30;
        if (choice < COUNT_OF(commands))
            debug_try(&rig, formatted(commands[choice], 1 + value % (value % 7 ? 9 : 150)));
        else if (choice == COUNT_OF(commands))
            do_deed(true, 0, value);
        else if (value % 4 > 0)
            do_deed(false, VIP_INPUT_KEYS, value % 2 ? 1U << (4 + value % 3) : 0);
        else
            do_deed(false, value % 8 ? VIP_INPUT_DECK_WIND : VIP_INPUT_DECK_MOTION,
                    value % 8 ? value % 50000 : value / 8 % 3);
        compare_with_a_free_run();
    }
}

TEST(any_mix_of_steps_stops_keys_edits_and_reversals) {
    load_chip8(&start, open_monitor(), firmware_bricks.bytes, firmware_bricks.size);
    for (uint64_t seed = 1; seed <= 6; seed++)
        wander(seed, 150);
}

TEST(and_while_a_tape_is_being_read) {
    tape_signal tape = {0};
    tape_encode(&tape, firmware_bricks.bytes, firmware_bricks.size, 2600);
    load_chip8(&start, open_monitor(), NULL, 0);
    deck_insert(&start.deck, signal_as_tape(&tape));
    deck_set_motion(&start.deck, 0, DECK_ON_DEMAND);
    type_keys(&start, "C0200B3");
    run_frames(&start, 60);
    for (uint64_t seed = 1; seed <= 3; seed++)
        wander(seed, 100);
    signal_free(&tape);
}

TEST(ten_minutes_of_a_game_are_kept_in_under_4_mb) {
    load_chip8(&start, open_monitor(), firmware_bricks.bytes, firmware_bricks.size);
    debug_rig_start(&rig, &start);
    deeds.count = 0;
    for (uint32_t second = 0; second < 12 * 60; second++) {
        debug_do(&rig, "cycle 220080");
        do_deed(second % 20 == 0, VIP_INPUT_KEYS, 1U << (4 + second % 3));
    }
    debug_do(&rig, formatted("rcycle %d", 10 * 60 * VIP_CYCLES_PER_SECOND));
    assert_int_equal(rig.timeline.machine.clock, 2 * 60 * VIP_CYCLES_PER_SECOND);
    compare_with_a_free_run();
    assert_true(timeline_bytes(&rig.timeline) < 4000000);
    for (uint32_t edit = 0; edit < TIMELINE_MAX_SNAPSHOTS; edit++) {
        debug_do(&rig, "cycle");
        timeline_edited(&rig.timeline);
    }
    assert_false(debug_try(&rig, "goto 0"));
}

SUITE(T(any_mix_of_steps_stops_keys_edits_and_reversals), T(and_while_a_tape_is_being_read),
      T(ten_minutes_of_a_game_are_kept_in_under_4_mb))
