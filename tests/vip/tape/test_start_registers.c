/* A program starts with R3-RF as a tape load leaves them. */
#include "tests/support/machines.h"
#include "vip/tape/format.h"
#include "vip/tape/loader.h"

static vip loaded, started;

/* `registers` are hex digits. */
static void compare_with_a_load(vip_setup setup, const char *registers) {
    static const uint8_t program[0x234] = {0x30, 0x00};
    tape_signal tape = {0};
    tape_encode(&tape, program, sizeof program, TAPE_SHORT_LEADER);
    for (setup.ram_size = 1024; setup.ram_size <= 8192; setup.ram_size *= 2) {
        vip_power_on(&loaded, &setup);
        tape_loader loader = loader_start(&loaded, &tape, 3);
        assert_int_equal(loader_finish(&loader, &loaded), LOADER_DONE);
        run_frames(&loaded, 10);
        vip_power_on(&started, &setup);
        loader_leave_registers(&started, sizeof program);
        for (const char *n = registers; *n; n++)
            assert_int_equal(started.cpu.r[hex_digit(*n)], loaded.cpu.r[hex_digit(*n)]);
    }
    signal_free(&tape);
}

TEST(they_are_those_of_a_load_through_rcas_monitor) {
    need_data();
    compare_with_a_load(rca_monitor(), "345678ABCD");
}

/* It uses R3, R4 and R7 in its own way. */
TEST(the_open_monitor_leaves_most_of_them_too) {
    compare_with_a_load(open_monitor(), "568ABCD");
}

/* The program stores R6, RB.1 and RC.1 from 0080 on. */
static const uint8_t *seen_by_a_program(const char *options) {
    put_text("p.asm", " LDI $80\n PLO R1\n GHI R0\n PHI R1\n GHI R6\n STR R1\n INC R1\n GLO R6\n "
                      "STR R1\n INC R1\n"
                      " GHI RB\n STR R1\n INC R1\n GHI RC\n STR R1\n BR $\n ORG $100\n DB 1\n");
    sh_ok("cosmac p.asm --headless --frames 1 --dump-ram ram %s", options);
    return file_bytes("ram").items + 0x80;
}

TEST(a_program_finds_them_unless_there_is_noise) {
    assert_memory_equal(seen_by_a_program(""), "\x01\xFF\x0F\x81", 4);
    assert_memory_equal(seen_by_a_program("--ram 2K"), "\x01\xFF\x07\x81", 4);
    vip_power_on(&started, &(vip_setup){.noise_seed = 5});
    const uint16_t *r = started.cpu.r;
    const uint8_t noise[] = {r[6] >> 8, r[6] & 0xFF, r[0xB] >> 8, r[0xC] >> 8};
    assert_memory_equal(seen_by_a_program("--noise 5"), noise, 4);
}

TEST(the_trial_that_fits_boards_has_them_too) {
    put_text("p.asm", " GHI RC\n XRI $81\n BNZ $\n LDI $C0\n PHI RF\n STR RF\n BR $\n");
    assert_contains(sh_ok("cosmac p.asm --headless --frames 1").err, "VP-590");
}

SUITE(T(they_are_those_of_a_load_through_rcas_monitor), T(the_open_monitor_leaves_most_of_them_too),
      T(a_program_finds_them_unless_there_is_noise), T(the_trial_that_fits_boards_has_them_too))
