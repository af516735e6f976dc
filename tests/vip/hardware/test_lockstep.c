/* The fast path must leave exactly the state that the cycle path does, wherever it is stopped. */
#include "frontend/cli/start.h"
#include "tests/support/machines.h"
#include "vip/history/input.h"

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
    for (uint64_t seed = 1; fast.frames < row->frames;) {
        apply_to_both(VIP_INPUT_KEYS, key_script_keys(&script, 0, fast.frames));
        run_both(random_next(&seed) % 20000);
    }
    free(script.items);
}

TEST(on_the_corpus) {
    assert_true(for_each_corpus_row(check_row) > 100);
}

TEST(on_the_programs_that_need_boards) {
    static const char *const files[] = {
        "expansions/blinky.sc8",        "expansions/blockout.c8x",
        "expansions/colour-test.c8x",   "expansions/floating-point-basic.bin",
        "expansions/kaleidoscope.ch10", "expansions/round-up.bin",
        "expansions/sound-test.c8x",    "expansions/yankee.ram",
        "firmware/tiny-basic.bin"};
    setenv("COSMAC_FIRMWARE", data_path("firmware"), 1);
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        char path[4096];
        snprintf(path, sizeof path, "%s", data_path(files[i]));
        exit_status status = EXIT_DONE;
        const cli_options options = {.file = path};
        desk *d = start_run(&options, &status);
        require(d, "%s did not start", path);
        slow = fast = *session_machine(d->session);
        assert_int_not_equal(fast.expansion.fitted, 0);
        for (uint64_t seed = i; fast.frames < 300;) {
            apply_to_both(VIP_INPUT_KEYS, 1U << random_next(&seed) % 32 & 0xFFFF);
            run_both(random_next(&seed) % 20000);
        }
        finish_run(d, &options);
    }
}

/* Random bytes seldom stay in step with the 1861 for long, which is where the short cuts are. These
 * run straight on through the picture, and across every seam in the map. */
TEST(on_straight_code_in_step_with_the_display) {
    uint64_t seed = 3;
    for (uint32_t program = 0; program < 280; program++) {
        power_on_with_some_board(&fast, program);
        run_frames(&fast, 1);
        const uint32_t rarity = 20 + program % 5 * 200;
        for (uint32_t cell = 0; cell < VIP_CELLS_UNDRIVEN; cell++) {
            static const uint8_t plain[] = {0x10, 0x20, 0x40, 0x80, 0x90, 0xA0, 0xE0, 0xF0, 0xF0};
            const uint8_t kind = plain[random_next(&seed) % COUNT_OF(plain)];
            const uint8_t byte = (uint8_t)random_next(&seed);
            fast.memory.cells[cell] = random_next(&seed) % rarity ? kind | (byte & 15) : byte;
        }
        for (int stretch = 0; stretch < 8; stretch++) {
            scramble(&fast, &seed);
            fast.video.on = true;
            fast.cpu.p = random_next(&seed) % 4;
            fast.cpu.r[random_next(&seed) % 2 ? fast.cpu.p : 0] |= stretch % 2 ? 0xFFE0 : 0x03E0;
            slow = fast;
            run_both(random_next(&seed) % 3000);
        }
    }
}

TEST(on_every_opcode_at_the_end_of_a_section) {
    for (uint32_t trial = 0; trial < 256 * 8; trial++) {
        const uint16_t pc = (trial / 4 % 2 ? 0xFFFF : 0x03FF) - trial % 4;
        power_on_with_some_board(&fast, 0);
        vip_run(&fast, 60);
        while (fast.cpu.next != CDP1802_DO_FETCH)
            vip_tick(&fast);
        fast.cpu.r[fast.cpu.p] = pc;
        fast.memory.cells[vip_memory_cell(&fast.memory, pc)] = (uint8_t)(trial / 8);
        slow = fast;
        run_both(30);
    }
}

TEST(on_random_programs_with_keys_tape_resets_and_every_board) {
    tape_signal tape = {0};
    uint64_t seed = 7;
    for (int i = 0; i < 4000; i++)
        signal_add(&tape, i % 2, 1 + random_next(&seed) % 150);
    for (uint32_t program = 1; program <= 260; program++) {
        power_on_with_some_board(&fast, program);
        deck_insert(&fast.deck, signal_as_tape(&tape));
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

SUITE(T(on_the_corpus), T(on_the_programs_that_need_boards),
      T(on_straight_code_in_step_with_the_display), T(on_every_opcode_at_the_end_of_a_section),
      T(on_random_programs_with_keys_tape_resets_and_every_board))
