/* What well-known texts get wrong, and what other emulators did: all of it comes from the hardware.
 */
#include "firmware/firmware.h"
#include "tests/support/machines.h"

static vip machine;

static void run(const char *source) {
    boot_chip8(&machine, formatted("%s / stop: JP stop", source));
    run_frames(&machine, 10);
}

static uint8_t v(uint16_t x) {
    return chip8_v(&machine, x);
}

TEST(sys_calls_1802_code_which_returns_with_d4) {
    run("SYS native / LD V1, 1 / JP stop / cpu 1802 / native: LDI $5A / PLO RE / SEP R4 / cpu "
        "chip8");
    assert_true((machine.cpu.r[0xE] & 0xFF) == 0x5A && v(1) == 1);
}

TEST(a_real_program_enters_1802_code_and_comes_back) {
    const byte_list clock = file_bytes(data_path("programs/chip8/clock-program.ch8"));
    load_chip8(&machine, open_monitor(), clock.items, clock.count);
    run_frames(&machine, 10);
    type_keys(&machine, "123456");
    run_frames(&machine, 30);
    type_keys(&machine, "1");
    bool entered = false;
    while (machine.frames < 400 && !(entered && at_chip8_fetch(&machine))) {
        const cdp1802_cycle cycle = vip_tick(&machine);
        entered |= cycle.state == CDP1802_S0_FETCH && cycle.address >= 0x200 &&
                   cycle.address < 0x1000 && machine.cpu.p == 3;
    }
    assert_true(entered && at_chip8_fetch(&machine));
}

TEST(logic_clears_vf) {
    static const char *const operations[] = {"OR", "AND", "XOR"};
    for (size_t i = 0; i < 3; i++) {
        run(formatted("LD VF, 9 / %s V1, V2", operations[i]));
        assert_int_equal(v(15), 0);
    }
}

TEST(shifts_take_vy) {
    run("LD V2, $81 / SHR V0, V2 / LD V3, VF / SHL V1, V2");
    assert_true(v(0) == 0x40 && v(3) == 1 && v(1) == 0x02 && v(15) == 1 && v(2) == 0x81);
}

TEST(subtraction_sets_vf_for_a_zero_result_too) {
    run("LD V0, 5 / LD V1, 5 / LD V2, 5 / SUB V0, V1 / LD V3, VF / SUBN V2, V1");
    assert_true(v(3) == 1 && v(15) == 1);
}

TEST(a_sprites_start_wraps_and_its_body_is_clipped) {
    run("LD I, block / LD V0, 64 + 62 / LD V1, 32 + 31 / DRW V0, V1, 2 / JP stop / block: DB $FF, "
        "$FF");
    assert_true(chip8_pixel(&machine, 62, 31) && chip8_pixel(&machine, 63, 31));
    assert_false(chip8_pixel(&machine, 0, 31) || chip8_pixel(&machine, 62, 0) ||
                 chip8_pixel(&machine, 0, 0));
}

TEST(storing_and_loading_move_i) {
    run("LD I, $400 / LD [I], V3");
    assert_int_equal(machine.cpu.r[0xA], 0x404);
    run("LD I, $400 / LD V5, [I]");
    assert_int_equal(machine.cpu.r[0xA], 0x406);
}

TEST(the_key_wait_beeps_ends_after_the_release_and_lets_the_timer_run) {
    run("LD V1, 100 / LD DT, V1 / LD V0, K / LD V2, DT");
    machine.keypad.down = 1 << 7;
    run_frames(&machine, 30);
    assert_true(v(0) == 0 && machine.cpu.q);
    machine.keypad.down = 0;
    run_frames(&machine, 4);
    assert_true(v(0) == 0 && machine.cpu.q);
    run_frames(&machine, 1);
    assert_true(v(0) == 7 && !machine.cpu.q);
    assert_int_equal(v(2), 100 - 44);
}

TEST(the_font_is_in_the_rom_and_has_its_own_shapes) {
    static const char *const shapes[] = {"F999F", "62227", "F1F8F", "F1F1F", "AAF22", "F8F1F",
                                         "F8F9F", "F1111", "F9F9F", "F9F1F", "F9F99", "F575F",
                                         "F888F", "F555F", "F8F8F", "F8F88"};
    static const uint8_t addresses[] = {0x30, 0x39, 0x22, 0x2A, 0x3E, 0x20, 0x24, 0x34,
                                        0x26, 0x28, 0x2E, 0x18, 0x14, 0x1C, 0x10, 0x12};
    for (int digit = 0; digit < 16; digit++) {
        run(formatted("LD V0, %d / LD F, V0", digit));
        assert_int_equal(machine.cpu.r[0xA], 0x8100 + addresses[digit]);
        for (uint16_t row = 0; row < 5; row++)
            assert_int_equal(vip_peek(&machine, machine.cpu.r[0xA] + row),
                             16 * hex_digit(shapes[digit][row]));
    }
}

TEST(the_stack_is_unchecked_and_the_top_352_bytes_are_taken) {
    run("deeper: ADD V0, 1 / SE V0, 41 / CALL deeper");
    assert_int_equal(machine.cpu.r[2], 0x0ECF - 2 * 40);
    assert_int_equal(vip_peek(&machine, 0x0E90 - 1), 0x02); /* a return address, below 0EA0 */
}

TEST(sixty_draws_take_sixty_frames) {
    boot_chip8(&machine, "again: DRW V1, V1, 1 / ADD V0, 1 / JP again");
    run_frames(&machine, 1 + 60);
    assert_int_equal(v(0), 60);
}

TEST(the_8xy_group_runs_the_1802_opcode_fn_from_the_stack) {
    run("LD V1, 8 / LD V2, 8 / LD V3, 20 / DW $8136, $8237");
    assert_true(v(1) == 10 && v(2) == 12);
    boot_chip8(&machine, "DW $8017");
    cdp1802_cycle cycle = {0};
    while (machine.frames < 2 &&
           !(cycle.state == CDP1802_S0_FETCH && machine.cpu.p == 2 && cycle.address >> 8 == 0x0E))
        cycle = vip_tick(&machine);
    assert_int_equal(cycle.data, 0xF7);
}

TEST(the_handler_table_has_8b_and_b7) {
    assert_true(firmware_chip8.bytes[0x64] == 0x8B && firmware_chip8.bytes[0x67] == 0xB7);
    run("SNE V0, 1 / LD V1, 1 / ADD V2, 5");
    assert_true(v(1) == 0 && v(2) == 5);
}

SUITE(T(sys_calls_1802_code_which_returns_with_d4),
      T(a_real_program_enters_1802_code_and_comes_back), T(logic_clears_vf), T(shifts_take_vy),
      T(subtraction_sets_vf_for_a_zero_result_too),
      T(a_sprites_start_wraps_and_its_body_is_clipped), T(storing_and_loading_move_i),
      T(the_key_wait_beeps_ends_after_the_release_and_lets_the_timer_run),
      T(the_font_is_in_the_rom_and_has_its_own_shapes),
      T(the_stack_is_unchecked_and_the_top_352_bytes_are_taken), T(sixty_draws_take_sixty_frames),
      T(the_8xy_group_runs_the_1802_opcode_fn_from_the_stack), T(the_handler_table_has_8b_and_b7))
