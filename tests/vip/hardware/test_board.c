/* Memory decoding, the reset latch, the ports and the flags. */
#include "tests/support/machines.h"
#include "vip/hardware/wiring.h"
#include "vip/history/input.h"
#include "vip/tape/signal.h"

static vip machine;

static void run_native(uint32_t ram_size, const char *source) {
    vip_setup setup = open_monitor();
    setup.ram_size = ram_size;
    boot_native(&machine, setup, formatted("%s / stop: BR stop", source));
    vip_run(&machine, machine.clock + 100);
}

TEST(ram_repeats_every_4k_and_empty_sockets_read_ff) {
    for (uint32_t size = 1024; size <= 4096; size += 1024) {
        run_native(size, "SEX R0");
        for (uint32_t address = 0x0123; address < 0x1000; address += 0x400) {
            const uint8_t value = address >> 8;
            wiring_write(&machine, (uint16_t)(0x5000 + address), value);
            for (uint32_t mirror = address; mirror < 0x8000; mirror += 0x1000)
                assert_int_equal(vip_peek(&machine, (uint16_t)mirror),
                                 address < size ? value : 0xFF);
        }
        assert_int_equal(vip_peek(&machine, 0x0123), 1);
    }
}

TEST(the_rom_repeats_at_its_own_size) {
    const uint8_t rom[512] = {1, [511] = 2};
    vip_power_on(&machine, &(vip_setup){.monitor = rom, .monitor_size = sizeof rom});
    for (uint32_t address = 0; address < 0x10000; address += 0x200) /* the latch is still set */
        assert_true(vip_peek(&machine, (uint16_t)address) == 1 &&
                    vip_peek(&machine, (uint16_t)(address + 511)) == 2);
}

TEST(a_write_to_the_rom_reaches_ram) {
    run_native(0, "LDI $C1 / PHI R3 / STR R3");
    assert_int_equal(vip_peek(&machine, 0x0100), 0xC1);
    assert_int_equal(vip_peek(&machine, 0xC100), vip_peek(&machine, 0x8100));
}

TEST(any_n2_pulse_clears_the_reset_latch_and_until_then_ram_is_disabled) {
    for (uint8_t opcode = 0x61; opcode <= 0x6F; opcode++) {
        const uint8_t rom[8] = {0xF8, 0x55, 0x51, opcode};
        vip_power_on(&machine, &(vip_setup){.monitor = rom, .monitor_size = sizeof rom});
        vip_run(&machine, 7);
        assert_int_equal(machine.memory.reset_latch, !(opcode & 4));
        assert_int_equal(machine.memory.cells[0], 0);
    }
}

TEST(the_run_switch_resets_the_chips_and_keeps_ram) {
    run_native(0, "SEQ / OUT 3 / DB $42 / OUT 2 / DB 7 / LDI $30 / PLO R3 / SEX R3 / INP 1");
    assert_true(machine.output_port == 0x42 && machine.video.on && vip_get_leds(&machine).q);
    assert_int_equal(machine.cpu.d, 0xFF); /* nothing drives the bus for INP 1 */
    vip_apply(&machine, VIP_INPUT_RUN_SWITCH, 0);
    vip_run_frame(&machine);
    assert_true(!machine.cpu.q && !machine.video.on && machine.output_port == 0 &&
                machine.memory.reset_latch);
    assert_true(machine.video.beam == 0 && vip_cycles(&machine) == 0 && machine.keypad.latch == 7);
    vip_apply(&machine, VIP_INPUT_RUN_SWITCH, 1);
    vip_run(&machine, machine.clock + 60);
    assert_true(machine.output_port == 0x42 && vip_cycles(&machine) == 60);
}

TEST(ef3_shows_the_latched_key_only) {
    for (int key = 0; key < 16; key++) {
        run_native(0, formatted("OUT 2 / DB $F0 + %d", key));
        machine.keypad.down = (uint16_t) ~(1U << key);
        assert_false(vip_flag(&machine, 3));
        machine.keypad.down = (uint16_t)(1U << key);
        assert_true(vip_flag(&machine, 3) && !vip_flag(&machine, 4) && !vip_flag(&machine, 2));
    }
}

TEST(the_tape_reaches_ef2_and_its_led) {
    tape_signal tape = {0};
    signal_add(&tape, false, 100);
    signal_add(&tape, true, 100);
    run_native(0, "wait: BN2 wait / SEQ");
    deck_insert(&machine.deck, signal_as_tape(&tape));
    vip_apply(&machine, VIP_INPUT_DECK_MOTION, DECK_PLAYING);
    vip_run(&machine, machine.clock + 99);
    assert_true(!machine.cpu.q && !vip_get_leds(&machine).tape);
    vip_run(&machine, machine.clock + 7);
    assert_true(machine.cpu.q && vip_get_leds(&machine).tape);
    vip_run(&machine, machine.clock + 100);
    assert_false(vip_get_leds(&machine).tape);
    vip_apply(&machine, VIP_INPUT_DECK_WIND, 150);
    assert_true(vip_get_leds(&machine).tape);
    signal_free(&tape);
}

TEST(a_tape_on_demand_moves_only_while_ef2_is_tested) {
    tape_signal tape = {0};
    signal_add(&tape, false, 1000000);
    run_native(0, "key: BN3 key / listen: B2 listen / B3 listen");
    deck_insert(&machine.deck, signal_as_tape(&tape));
    vip_apply(&machine, VIP_INPUT_DECK_MOTION, DECK_ON_DEMAND);
    run_frames(&machine, 20);
    assert_int_equal(deck_position(&machine.deck, machine.clock), 0);
    machine.keypad.down = 1 << VIP_MONITOR_KEY;
    run_frames(&machine, 20);
    machine.keypad.down = 0;
    run_frames(&machine, 100);
    assert_near(deck_position(&machine.deck, machine.clock), 26 * 3668, 10);
    signal_free(&tape);
}

static void write_down(void *context, vip_access access, uint16_t where) {
    static const char *const names[] = {"INP", "OUT", "EF4", "mirror"};
    text_append(context, 128, "%s %X, ", names[access], where);
}

TEST(a_tap_hears_the_same_on_both_paths_and_changes_nothing) {
    static vip tapped;
    const char *source = "LDI $21 / PHI R3 / STR R3 / OUT 2 / DB 1 / OUT 6 / DB 2 / B4 0 / B3 0 / "
                         "LDI $11 / PHI R3 / SEX R3 / INP 3 / stop: BR stop";
    vip_setup setup = open_monitor();
    setup.ram_size = 0x2000;
    boot_native(&machine, setup, source);
    vip_run(&machine, 2000);
    for (uint64_t step = 1; step <= 1000; step *= 1000) {
        char heard[128] = "";
        setup.tap = (vip_tap){write_down, heard};
        boot_native(&tapped, setup, source);
        heard[0] = '\0';
        while (tapped.clock < machine.clock)
            vip_run(&tapped, MIN_OF(tapped.clock + step, machine.clock));
        assert_string_equal(heard, "mirror 2100, OUT 6, EF4 0, INP 3, ");
        assert_int_equal(vip_peek(&tapped, 0x0100), 0x21);
        assert_same_machine(&tapped, &machine);
    }
}

TEST(power_on_is_all_zeros_or_seeded_noise) {
    static vip other;
    vip_setup setup = open_monitor();
    vip_power_on(&machine, &setup);
    assert_true(machine.memory.cells[100] == 0 && machine.cpu.r[9] == 0);
    setup.noise_seed = 5;
    vip_power_on(&machine, &setup);
    vip_power_on(&other, &setup);
    assert_same_machine(&machine, &other);
    setup.noise_seed = 6;
    vip_power_on(&other, &setup);
    assert_memory_not_equal(machine.memory.cells, other.memory.cells, 64);
}

SUITE(T(ram_repeats_every_4k_and_empty_sockets_read_ff), T(the_rom_repeats_at_its_own_size),
      T(a_write_to_the_rom_reaches_ram),
      T(any_n2_pulse_clears_the_reset_latch_and_until_then_ram_is_disabled),
      T(the_run_switch_resets_the_chips_and_keeps_ram), T(ef3_shows_the_latched_key_only),
      T(the_tape_reaches_ef2_and_its_led), T(a_tape_on_demand_moves_only_while_ef2_is_tested),
      T(a_tap_hears_the_same_on_both_paths_and_changes_nothing),
      T(power_on_is_all_zeros_or_seeded_noise))
