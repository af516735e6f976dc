#include "tests/support/machines.h"
#include "vip/keys/typist.h"

static vip machine;
static vip_typist typist;

static void frames(int count) {
    while (count-- > 0) {
        machine.keypad.down = typist_keys(&typist);
        vip_run_frame(&machine);
        typist_frame(&typist, &machine);
    }
}

static void release_all(void) {
    for (uint8_t key = 0; key < VIP_KEYS; key++)
        typist_set_key(&typist, key, false);
}

/* Each key is held for `held` frames, and the next is pressed `period` frames after it. */
static void type(const char *keys, int held, int period) {
    const int count = (int)strlen(keys);
    for (int frame = 0; frame <= count * period + held; frame++, frames(1))
        for (int i = 0; i < count; i++) {
            const uint8_t key = hex_digit(keys[i]) & 15;
            if (frame == i * period) {
                typist_set_key(&typist, key, false);
                typist_set_key(&typist, key, true);
            }
            if (frame == i * period + held)
                typist_set_key(&typist, key, false);
        }
}

static void check_typing_into(vip_setup setup) {
    for (int period = 0; period <= 14; period++)
        for (int held = 0; held <= period + 2 * (period > 2); held += 2) {
            vip_power_on(&machine, &setup);
            typist = (vip_typist){0};
            type("C"
                 "0200"
                 "0"
                 "1122AB00F0",
                 held, period);
            frames(250);
            require(memcmp(machine.memory.cells + 0x200, "\x11\x22\xAB\x00\xF0\x00", 6) == 0,
                    "keys were lost, held for %d of every %d frames", held, period);
        }
}

TEST(typing_at_any_speed_reaches_the_open_monitor_whole) {
    check_typing_into(open_monitor());
}

TEST(and_rcas) {
    check_typing_into(rca_monitor());
}

TEST(a_game_gets_presses_at_once_and_taps_are_stretched_until_it_looks) {
    boot_chip8(&machine, "LD V1, 5 / LD V2, 5 / again: LD DT, V2 / wait: LD V3, DT / SE V3, 0 / JP "
                         "wait / SKNP V1 / ADD V0, 1 / JP again");
    typist = (vip_typist){0};
    frames(60);
    typist_set_key(&typist, 1, true);
    typist_set_key(&typist, 2, true);
    assert_int_equal(typist_keys(&typist), 1 << 1 | 1 << 2);
    release_all();
    for (int tap = 1; tap <= 10; tap++) {
        type("5", 0, 0);
        frames(10 + tap);
        assert_int_equal(chip8_v(&machine, 0), tap);
    }
    assert_int_equal(machine.keypad.down, 0);
}

TEST(a_flood_of_keys_leaves_none_stuck) {
    boot_chip8(&machine, "stop: JP stop");
    typist = (vip_typist){0};
    for (int i = 0; i < 5000; i++)
        typist_set_key(&typist, i % 16, i % 32 < 16);
    release_all();
    frames(300);
    assert_true(machine.keypad.down == 0 && typist.queued == 0);
}

SUITE(T(typing_at_any_speed_reaches_the_open_monitor_whole), T(and_rcas),
      T(a_game_gets_presses_at_once_and_taps_are_stretched_until_it_looks),
      T(a_flood_of_keys_leaves_none_stuck))
