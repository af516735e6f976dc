/* Each board as hardware, and which of them a trial run fits. */
#include "tests/support/listening.h"
#include "tests/support/machines.h"
#include "vip/hardware/wiring.h"
#include "vip/history/input.h"
#include "vip/output/screen.h"
#include "vip/session/fitting.h"

static vip machine;

static void boot_with(uint32_t boards, uint32_t ram_size, const char *source) {
    vip_setup setup = open_monitor();
    setup.boards = boards;
    setup.ram_size = ram_size;
    boot_native(&machine, setup, formatted("%s / stop: BR stop", source));
}

TEST(added_ram_overrides_the_mirror_as_far_as_it_goes) {
    boot_with(0, 0x3000, "SEX R0");
    for (uint16_t block = 0; block < 3; block++)
        wiring_write(&machine, block << 12 | 0x800, block + 1);
    for (uint16_t block = 0; block < 8; block++)
        assert_int_equal(vip_peek(&machine, block << 12 | 0x800), block < 3 ? block + 1 : 1);
    assert_int_equal(machine.cpu.r[1], 0x0FFF); /* the monitor does not see it */
}

static uint8_t colour_at(uint32_t x, uint32_t y) {
    vip_screen screen;
    run_frames(&machine, 2);
    screen_capture(&screen, &machine, SCREEN_LAST_FRAME);
    return screen.pixels[4 * y * 64 + x];
}

TEST(colour_is_white_on_blue_until_written_and_the_last_write_sets_the_zones) {
    vip_setup setup = open_monitor();
    setup.boards = BOARD_BIT(BOARD_VP590);
    load_chip8(&machine, setup, (uint8_t[]){0x12, 0x00}, 2);
    run_frames(&machine, 2);
    memset(machine.memory.cells + CHIP8_DISPLAY, 0xFF, 256);
    assert_int_equal(colour_at(9, 5), 7);
    wiring_write(&machine, 0xC000 + 8 * 6 + 1, 0xF5);
    assert_true(colour_at(8, 4) == 5 && colour_at(15, 7) == 5 && colour_at(16, 4) == 0 &&
                colour_at(8, 8) == 0);
    wiring_write(&machine, 0xDF00 + 8 * 6 + 1, 2);
    assert_true(colour_at(8, 4) == 5 && colour_at(8, 5) == 0 && colour_at(8, 6) == 2);
    assert_int_equal(vip_peek(&machine, 0x0031), 0x05); /* MINH has kept the write from RAM */
    static const uint32_t backgrounds[] = {0x000080, 0x000000, 0x008000, 0x800000, 0x000080};
    for (size_t i = 0; i < COUNT_OF(backgrounds); i++, wiring_output(&machine, 5, 0)) {
        vip_screen screen;
        screen_capture(&screen, &machine, SCREEN_LAST_FRAME);
        assert_int_equal(screen_rgb(&screen, SCREEN_DARK), backgrounds[i]);
    }
    assert_near(vip_cycle_rate(&machine) / CDP1861_FRAME_CYCLES, 60.99, 0.01);
    vip_set_run_switch(&machine, false);
    assert_true(machine.expansion.colour.mask == 0 && machine.expansion.colour.background == 0);
}

TEST(the_second_keypad_and_the_keyboard_answer_on_ef4) {
    boot_with(BOARD_BIT(BOARD_VP580), 0, "OUT 2 / DB 9 / wait: BN4 wait / SEQ");
    vip_apply(&machine, VIP_INPUT_KEYS, 1 << 9);
    vip_apply(&machine, VIP_INPUT_SECOND_KEYS, 1 << 8);
    run_frames(&machine, 1);
    assert_false(machine.cpu.q);
    vip_apply(&machine, VIP_INPUT_SECOND_KEYS, 1 << 9);
    run_frames(&machine, 1);
    assert_true(machine.cpu.q);
    boot_with(BOARD_BIT(BOARD_VP601), 0, "SEX R1 / down: BN4 down / up: B4 up / INP 3");
    vip_apply(&machine, VIP_INPUT_ASCII, VIP_ASCII_DOWN | 'K');
    run_frames(&machine, 1);
    vip_apply(&machine, VIP_INPUT_ASCII, 0);
    run_frames(&machine, 1);
    assert_int_equal(machine.cpu.d, 'K');
}

TEST(tiny_basics_rom_hides_the_ram_and_takes_no_writes) {
    static const uint8_t rom[VIP_BOARD_ROM] = {0x30, 0x00, [0x800] = 0x42};
    vip_setup setup = open_monitor();
    setup.boards = BOARD_BIT(BOARD_VP700);
    setup.board_rom = rom;
    vip_power_on(&machine, &setup);
    run_frames(&machine, 1);
    wiring_write(&machine, 0x1800, 1);
    wiring_write(&machine, 0x0800, 2);
    wiring_write(&machine, 0xC800, 3);
    assert_true(vip_peek(&machine, 0x0800) == 0x42 && vip_peek(&machine, 0x1800) == 1 &&
                vip_peek(&machine, 0x7800) == 1);
}

#define STORE(address, value)                                                                      \
    "LDI HIGH " #address " / PHI R3 / LDI LOW " #address " / PLO R3 / LDI " #value " / STR R3 / "

TEST(the_tempo_interrupt_follows_its_knob) {
    for (uint8_t hz = 50; hz >= 50; hz += 100) {
        vip_setup setup = open_monitor();
        setup.boards = BOARD_BIT(BOARD_VP550);
        setup.tempo_hz = hz;
        boot_native(
            &machine, setup,
            "PHI R1 / PHI R2 / LDI LOW beat / PLO R1 / LDI $FF / PLO R2 / " STORE(
                $8030,
                1) "idle: IDL / BR idle / exit: RET / beat: INC R9 / DEC R2 / SAV / BR exit");
        vip_run(&machine, 2 * VIP_CYCLES_PER_SECOND + 50);
        assert_int_equal(machine.cpu.r[9], 2 * hz);
        wiring_write(&machine, 0x8030, 0);
        assert_false(vip_can_wake(&machine));
    }
}

static sound_clip record(const char *source, const char *fitted) {
    const assembly *code = assembled(formatted("%s SEQ / stop: BR stop", source));
    put_bytes("sound.bin", code->memory, code->end);
    assert_contains(
        sh_ok("cosmac --headless --frames 30 --as image sound.bin --record-audio sound.wav").err,
        fitted);
    return clip_between(listen_to("sound.wav"), 0.2, 0.45);
}

TEST(pitches_follow_the_formulas_and_high_notes_do_not_alias) {
    assert_near(strongest_hz(record("OUT 3 / DB 62 / ", "VP-595"), 100, 2000), 27535.0 / 63, 1);
    assert_near(strongest_hz(record("OUT 3 / DB 0 / ", "VP-595"), 100, 2000), 27535.0 / 129, 1);
    sound_clip clip = record(STORE($8003, $10) STORE($8001, 30) STORE($8010, 15) STORE($8003, $17)
                                 STORE($8002, 10) STORE($8020, 5),
                             "VP-550");
    const double low = 1760640.0 / 8 / (16 * 31);
    const double high = 1760640.0 / (16 * 11);
    assert_near(strongest_hz(clip, 100, 2000), low, 1);
    assert_near(amplitude_at(clip, low) / amplitude_at(clip, high), 3, 0.1);
    clip = record(STORE($8003, $13) STORE($8011, 10),
                  "VP-550"); /* one write sets divisor and volume */
    assert_true(amplitude_at(clip, 44100 - 3 * high) < amplitude_at(clip, high) / 1000);
    clip = record(STORE($8003, $13) STORE($8001, 2) STORE($8010, 15), "VP-550"); /* 36.7 kHz */
    assert_true(amplitude_at(clip, 44100 - 1760640.0 / 48) < 1e-4);
    clip = record(STORE($8003, 0) STORE($4003, $16) STORE($4002, 99) STORE($4020, 15), "VP-551");
    assert_near(strongest_hz(clip, 100, 2000), 1760640.0 / 2 / 1600, 1);
}

static void assert_fits(const char *source, uint32_t boards, uint32_t ram_size) {
    const assembly *code = assembled(formatted("%s stop: BR stop", source));
    vip_setup setup = open_monitor();
    setup.ram_size = 4096;
    fit_by_trial(&setup, code->memory, code->end, true);
    require(setup.boards == boards && setup.ram_size == ram_size, "%s\ngot boards %X and %u bytes",
            source, setup.boards, setup.ram_size);
}

TEST(a_trial_run_fits_what_is_touched_and_nothing_else) {
    assert_fits("LDI $50 / PHI R3 / LDN R3 / ", 0, 4096);
    assert_fits(STORE($2800, 1), 0, 3 * 4096);
    assert_fits(STORE($C000, 0) STORE($C001, 0) "OUT 3 / DB 1 / ",
                BOARD_BIT(BOARD_VP590) | BOARD_BIT(BOARD_VP595), 4096);
    assert_fits("OUT 2 / DB 7 / key: BN3 key / " STORE($D080, 1), BOARD_BIT(BOARD_VP590), 4096);
    assert_fits("OUT 2 / DB 7 / key: BN4 key / ", BOARD_BIT(BOARD_VP580), 4096);
    assert_fits("SEX R1 / key: BN4 key / INP 3 / ", BOARD_BIT(BOARD_VP601), 4096);
    assert_fits(STORE($8130, 1), 0, 4096);
    assert_fits("LDI 0 / PHI R3 / LDI $7F / PLO R3 / sweep: GHI R3 / SMI 1 / PHI R3 / STR R3 / BNZ "
                "sweep / ",
                0, 4096);
}

TEST(boards_can_be_named_and_conflicts_are_explained) {
    const char *run = "cosmac --headless --frames 1 --dump-state -";
    assert_contains(sh_ok("%s --board VP-590,sound --board ram", run).out,
                    "\"ram\": 32768,\n  \"boards\": [\"vp570\", \"vp590\", \"vp595\"]");
    static const char *const cases[][2] = {
        {"vp580,vp601", "both drive EF4"}, {"vp590,vp550", "C000"},
        {"vp551 --ram 32k", "4001"},       {"vp570 --ram 2k", "full 4K"},
        {"none --ram 8k", "VP-570"},       {"vp999", "vp601, vp700"},
        {"vp550 --tempo 9", "50 to 250"},  {"vp550,vp551", "8001"},
        {"colour,chip10", "1861's video"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(sh_expect(2, "%s --board %s", run, cases[i][0]).err, cases[i][1]);
    assert_contains(sh_expect(1, "%s --type x", run).err, "--board vp601");
}

TEST(a_missing_interpreter_is_named_with_the_way_to_get_it) {
    sh_ok("for e in c8x ch10 c8tp; do printf '\\140\\001\\000\\340' >a.$e; done");
    assert_contains(sh_expect(1, "cosmac a.c8x").err,
                    "CHIP-8X interpreter, which cosmac may not distribute. Get it with 'cosmac "
                    "firmware fetch'");
    assert_contains(sh_expect(1, "cosmac a.ch10").err, "CHIP-10 interpreter");
    assert_contains(sh_expect(1, "cosmac --board vp700").err, "VP-700 Tiny BASIC");
    assert_contains(sh_expect(1, "cosmac a.c8tp").err, "firmware/two-page.bin");
    sh_ok("mkdir own && cp $PROJECT/firmware/chip8.bin own/two-page.bin && head -c 96 /dev/zero "
          ">>own/two-page.bin");
    assert_contains(sh_ok("COSMAC_FIRMWARE=own cosmac --headless --frames 0 a.c8tp").err,
                    "at 0260");
    assert_contains(
        sh_ok("cosmac --headless --frames 0 --as chip8 a.c8tp --interpreter own/two-page.bin").err,
        "at 0260");
}

SUITE(T(added_ram_overrides_the_mirror_as_far_as_it_goes),
      T(colour_is_white_on_blue_until_written_and_the_last_write_sets_the_zones),
      T(the_second_keypad_and_the_keyboard_answer_on_ef4),
      T(tiny_basics_rom_hides_the_ram_and_takes_no_writes), T(the_tempo_interrupt_follows_its_knob),
      T(pitches_follow_the_formulas_and_high_notes_do_not_alias),
      T(a_trial_run_fits_what_is_touched_and_nothing_else),
      T(boards_can_be_named_and_conflicts_are_explained),
      T(a_missing_interpreter_is_named_with_the_way_to_get_it))
