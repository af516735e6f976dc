/* The fast path must leave exactly the state that the cycle path does, wherever it is stopped. */
#include "frontend/session/key_script.h"
#include "tests/support/machines.h"
#include "vip/input.h"

static vip fast, slow;

static void run_both(uint64_t cycles) {
    vip_run(&fast, fast.clock + cycles);
    while (slow.clock < fast.clock)
        vip_tick(&slow);
    assert_same_machine(&fast, &slow);
}

static void apply_to_both(vip_input_kind kind, uint32_t value) {
    vip_apply(&fast, kind, value);
    vip_apply(&slow, kind, value);
}

static void check_row(const corpus_row *row) {
    const byte_list program = file_bytes(data_path(formatted("programs/%s", row->file)));
    load_chip8(&fast, rca_monitor(), program.items, strstr(row->file, ".ch8") ? program.count : 0);
    if (!strstr(row->file, ".ch8"))
        vip_load(&fast, 0, program.items, program.count);
    slow = fast;
    key_script script = {0};
    vip_error error;
    assert_true(key_script_parse(&script, row->keys, &error));
    for (uint64_t seed = 1; fast.frames < MIN_OF(row->frames, 200);) {
        apply_to_both(VIP_INPUT_KEYS, key_script_keys(&script, 0, fast.frames));
        run_both(random_next(&seed) % 20000);
    }
    free(script.items);
}

TEST(on_the_corpus) {
    assert_true(for_each_corpus_row(check_row) > 100);
}

TEST(on_random_programs_with_keys_tape_resets_and_every_board) {
    tape_signal tape = {0};
    uint64_t seed = 7;
    for (int i = 0; i < 4000; i++)
        signal_add(&tape, i % 2, 1 + random_next(&seed) % 150);
    for (uint32_t program = 1; program <= 260; program++) {
        power_on_with_some_board(&fast, program);
        deck_insert(&fast.deck, &tape);
        slow = fast;
        run_both(100);
        for (int stretch = 0; stretch < 150; stretch++) {
            scramble(&fast, &seed);
            slow = fast;
            const vip_input_kind kind = random_next(&seed) % VIP_INPUT_KINDS;
            const uint32_t value = random_next(&seed);
            apply_to_both(kind, kind == VIP_INPUT_DECK_MOTION  ? value % 3
                                : kind == VIP_INPUT_RUN_SWITCH ? value % 8
                                                               : value % 100000);
            run_both(random_next(&seed) % (stretch % 10 ? 400 : 8000));
            apply_to_both(VIP_INPUT_RUN_SWITCH, 1);
        }
    }
    signal_free(&tape);
}

SUITE(T(on_the_corpus), T(on_random_programs_with_keys_tape_resets_and_every_board))
