/* Saved states: resuming, and refusing. */
#include "tests/support/machines.h"
#include "vip/history/state.h"

static vip unbroken, resumed;
static saved_state saved, loaded;

static byte_list encoded(const vip *machine) {
    saved.machine = *machine;
    return state_encode(&saved);
}

TEST(resuming_from_any_cycle_equals_an_unbroken_run_with_every_board) {
    const vip_setup setup = open_monitor();
    for (uint32_t round = 0; round < 200; round++) {
        uint64_t seed = round + 1;
        power_on_with_some_board(&unbroken, round);
        scramble(&unbroken, &seed);
        for (uint32_t cycle = 0; cycle < 1 + round * 7919 % 9000; cycle++)
            vip_tick(&unbroken);
        const byte_list bytes = encoded(&unbroken);
        vip_error error;
        require(state_decode(&loaded, bytes.items, bytes.count, &error), "%s", error.text);
        state_mount(&loaded, &resumed, setup.monitor, setup.monitor_size, NULL);
        run_frames(&unbroken, 3);
        run_frames(&resumed, 3);
        assert_same_machine(&unbroken, &resumed);
        state_free(&loaded);
        free(bytes.items);
    }
}

static void assert_refused(const uint8_t *bytes, size_t size, const char *reason) {
    vip_error error;
    assert_false(state_decode(&loaded, bytes, size, &error));
    assert_contains(error.text, reason);
    state_free(&loaded);
}

TEST(truncated_corrupt_and_newer_files_are_refused_with_the_reason) {
    power_on_with_some_board(&unbroken, 0);
    const byte_list bytes = encoded(&unbroken);
    for (size_t size = 4; size < bytes.count; size += 37)
        assert_refused(bytes.items, size, "truncated");
    for (size_t i = 14; i < bytes.count; i += 37) {
        bytes.items[i] ^= 0x10;
        assert_refused(bytes.items, bytes.count, "corrupt");
        bytes.items[i] ^= 0x10;
    }
    bytes.items[STATE_MAGIC_SIZE + 1] = STATE_VERSION + 1;
    assert_refused(bytes.items, bytes.count, "newer");
    free(bytes.items);
}

SUITE(T(resuming_from_any_cycle_equals_an_unbroken_run_with_every_board),
      T(truncated_corrupt_and_newer_files_are_refused_with_the_reason))
