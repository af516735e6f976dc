#include "firmware/examples.h"
#include "tests/support/machines.h"
#include "vip/output/screen.h"

static vip machine;

/* The state of every cycle of the next whole frame. */
static const char *frame_states(void) {
    static char states[CDP1861_FRAME_CYCLES + 1];
    vip_run_frame(&machine);
    size_t count = 0;
    for (const uint64_t frame = machine.frames; machine.frames == frame;)
        states[count++] = (char)('0' + vip_tick(&machine).state);
    states[count] = '\0';
    return states;
}

static size_t handler_cycles(const char *program) {
    boot_chip8(&machine, formatted("LD V0, 200 / %s / stop: JP stop", program));
    run_frames(&machine, 3);
    while (vip_tick(&machine).state != CDP1802_S3_INTERRUPT)
        continue;
    size_t cycles = 1;
    for (; !machine.cpu.ie; cycles++)
        vip_tick(&machine);
    return cycles;
}

TEST(a_frame_has_3668_cycles_and_29_lie_between_s3_and_the_first_s2) {
    boot_chip8(&machine, "stop: JP stop");
    const char *states = frame_states();
    assert_int_equal(strlen(states), 3668);
    assert_int_equal(strcspn(states, "3"), 78 * 14 + 1);
    assert_int_equal(strcspn(states, "2") - strcspn(states, "3") - 1, 29);
    assert_int_equal(count_of(states, "2"), 1024);
    for (size_t line = 80; line < 208; line++)
        assert_memory_equal(states + 14 * line, "10122222222010", 14);
}

TEST(the_monitors_handler_takes_1832_cycles) {
    assert_int_equal(handler_cycles(""), 1832);
    assert_int_equal(handler_cycles("LD DT, V0"), 1840);
    assert_int_equal(handler_cycles("LD ST, V0"), 1836);
}

TEST(pins_are_active_on_the_right_cycles) {
    cdp1861 chip = {0};
    for (int on = 0; on < 2; on++) {
        chip.on = on;
        for (int line = 0; line < 262; line++)
            for (int cycle = 0; cycle < 14; cycle++) {
                const bool dma = line >= 80 && line <= 207 && cycle >= 2 && cycle <= 9;
                const int wanted = !on                        ? 0
                                   : dma                      ? CDP1802_DMA_OUT
                                   : line == 78 || line == 79 ? CDP1802_INTERRUPT
                                                              : 0;
                assert_int_equal(cdp1861_requests(&chip), wanted);
                assert_int_equal(cdp1861_flag_at(chip.beam),
                                 (line >= 76 && line <= 79) || (line >= 204 && line <= 207));
                assert_int_equal(cdp1861_tick(&chip, CDP1802_S1_EXECUTE),
                                 line == 261 && cycle == 13);
            }
    }
}

TEST(a_stray_three_cycle_instruction_shortens_one_line) {
    boot_native(&machine, open_monitor(), "NOP / stop: BR stop");
    vip_run_frame(&machine);
    assert_int_equal(vip_cycles(&machine), 3667);
    assert_int_equal(strlen(frame_states()), 3668);
}

TEST(dma_one_cycle_late_gives_seven_bytes_shifted_right) {
    boot_native(&machine, open_monitor(),
                "ORG $100 / NOP / stop: BR stop / ORG $200 / DB 1,2,3,4,5,6,7,8");
    machine.cpu = (cdp1802){.r = {0x200, 0, 0, 0x100}, .p = 3, .next = CDP1802_DO_FETCH};
    machine.video.on = true;
    machine.video.beam = 80 * 14 + 1;
    vip_run(&machine, machine.clock + 12);
    assert_memory_equal(machine.video.pictures[0], "\0\1\2\3\4\5\6\7", 8);
}

TEST(turning_the_display_off_stops_requests_and_blanks_the_picture) {
    boot_chip8(&machine, "LD F, V0 / DRW V0, V0, 5 / LD V0, K / SYS off / stop: JP stop / cpu 1802 "
                         "/ off: OUT 1 / DEC R2 / SEP R4");
    run_frames(&machine, 5);
    assert_int_equal(cdp1861_picture(&machine.video)[0], 0xF0);
    type_keys(&machine, "1");
    assert_null(strpbrk(frame_states(), "23"));
    assert_int_equal(cdp1861_picture(&machine.video)[0], 0);
}

TEST(the_resolution_follows_from_the_software) {
    vip_screen screen;
    boot_chip8(&machine, "LD F, V0 / DRW V0, V0, 5 / stop: JP stop");
    run_frames(&machine, 5);
    screen_capture(&screen, &machine, SCREEN_LAST_FRAME);
    assert_int_equal(screen_line_repeat(&screen), 4);
    vip_load(&machine, 0, firmware_ripples.bytes, firmware_ripples.size);
    vip_set_run_switch(&machine, false);
    vip_set_run_switch(&machine, true);
    run_frames(&machine, 5);
    screen_capture(&screen, &machine, SCREEN_LAST_FRAME);
    assert_int_equal(screen_line_repeat(&screen), 1);
    const byte_list hires = file_bytes(data_path("programs/hires/hires-stars.ch8"));
    load_chip8(&machine, open_monitor(), hires.items, hires.count);
    run_frames(&machine, 600);
    screen_capture(&screen, &machine, SCREEN_LAST_FRAME);
    assert_int_equal(screen_line_repeat(&screen), 2);
}

SUITE(T(a_frame_has_3668_cycles_and_29_lie_between_s3_and_the_first_s2),
      T(the_monitors_handler_takes_1832_cycles), T(pins_are_active_on_the_right_cycles),
      T(a_stray_three_cycle_instruction_shortens_one_line),
      T(dma_one_cycle_late_gives_seven_bytes_shifted_right),
      T(turning_the_display_off_stops_requests_and_blanks_the_picture),
      T(the_resolution_follows_from_the_software))
