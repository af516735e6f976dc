/* The functions that libcosmac promises to other programs. */
#include "firmware/firmware.h"
#include "tests/support/machines.h"
#include "vip/library/cosmac.h"

static cosmac_vip *create(size_t ram_size) {
    return cosmac_create(firmware_monitor.bytes, firmware_monitor.size, ram_size);
}

static cosmac_vip *showing_a_key(void) {
    const assembly *program = assembled("cpu chip8 / LD V0, K / LD F, V0 / DRW V1, V1, 5 / JP $");
    cosmac_vip *machine = create(4096);
    assert_true(cosmac_load(machine, 0, firmware_chip8.bytes, firmware_chip8.size));
    assert_true(cosmac_load(machine, 0x200, program->memory + 0x200, program->end - 0x200));
    return machine;
}

static void hold_keys(cosmac_vip *machine, uint16_t keys, int frames) {
    cosmac_set_keys(machine, keys);
    while (frames-- > 0)
        cosmac_run_frame(machine);
}

TEST(impossible_sizes_are_refused) {
    assert_null(create(0));
    assert_null(create(5 * 1024));
    assert_null(create(64 * 1024));
    assert_null(cosmac_create(NULL, 512, 4096));
    assert_null(cosmac_create(firmware_monitor.bytes, 300, 4096));
    cosmac_vip *machine = create(1024);
    assert_false(cosmac_load(machine, 0x300, firmware_chip8.bytes, 0x101));
    assert_true(cosmac_load(machine, 0x3FE, (const uint8_t[]){3, 4}, 2));
    cosmac_run(machine, 100);
    assert_int_equal(cosmac_peek(machine, 0x3FE), 3);
    assert_int_equal(cosmac_peek(machine, 0x300), 0);
    cosmac_destroy(machine);
}

TEST(a_clone_goes_its_own_way) {
    cosmac_vip *machine = showing_a_key();
    hold_keys(machine, 0, 10);
    cosmac_vip *clone = cosmac_clone(machine);
    hold_keys(machine, 1 << 7, 10);
    hold_keys(clone, 1 << 1, 10);
    assert_true(cosmac_cpu(machine)->q);
    hold_keys(machine, 0, 10);
    hold_keys(clone, 0, 10);
    assert_int_equal(cosmac_picture(machine)[0], 0xF0);
    assert_int_equal(cosmac_picture(clone)[0], 0x60);
    assert_int_equal(cosmac_cycles(clone), 30 * CDP1861_FRAME_CYCLES);
    cosmac_destroy(clone);
    cosmac_destroy(machine);
}

TEST(running_is_the_same_as_ticking_and_a_reset_starts_the_count_again) {
    cosmac_vip *machine = showing_a_key();
    cosmac_vip *clone = cosmac_clone(machine);
    cosmac_run(machine, 12345);
    for (int i = 0; i < 12345; i++)
        cosmac_tick(clone);
    assert_same_cpu(cosmac_cpu(machine), cosmac_cpu(clone));
    cosmac_reset(machine);
    assert_int_equal(cosmac_cycles(machine), 0);
    assert_int_equal(cosmac_tick(machine).clocks, 9);
    assert_int_equal(cosmac_tick(machine).data, firmware_monitor.bytes[0]);
    cosmac_destroy(clone);
    cosmac_destroy(machine);
}

SUITE(T(impossible_sizes_are_refused), T(a_clone_goes_its_own_way),
      T(running_is_the_same_as_ticking_and_a_reset_starts_the_count_again))
