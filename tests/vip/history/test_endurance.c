/* A day of emulated time, which is four times what 32 bits of cycles would hold. */
#include "tests/support/machines.h"
#include "vip/history/state.h"
#include "vip/history/timeline.h"

enum { HOUR = 60 * 60 * VIP_FRAMES_PER_SECOND };

static vip_timeline timeline;

/* Idles, and counts the sound board's tempo interrupts in R4. */
static const char COUNTER[] =
    "LDI 0 / PHI R1 / PHI R3 / PHI R4 / PLO R4 / LDI main / PLO R3 / SEP R3 / "
    "back: RET / handler: DEC R2 / SAV / INC R4 / BR back / "
    "main: LDI handler / PLO R1 / LDI $0F / PHI R2 / PLO R2 / "
    "LDI $80 / PHI R6 / LDI $30 / PLO R6 / LDI 1 / STR R6 / SEX R3 / RET / DB $23 / "
    "wait: IDL / BR wait";

static size_t held_bytes(void) {
    return timeline.snapshots.count * sizeof(vip) + timeline.inputs.capacity * sizeof(vip_input);
}

TEST(a_day_keeps_exact_time_in_flat_memory) {
    vip *machine = &timeline.machine;
    vip_setup setup = open_monitor();
    setup.boards = BOARD_BIT(BOARD_VP550);
    boot_native(machine, setup, COUNTER);
    timeline_keep_history(&timeline);
    size_t held_after_two_hours = 0;
    for (uint32_t frame = 0; frame < 24 * HOUR; frame++) {
        if (frame % 6 == 0)
            timeline_input(&timeline, VIP_INPUT_KEYS, frame / 6 % 2);
        timeline_run(&timeline, UINT64_MAX, NULL, NULL);
        if (frame == 2 * HOUR)
            held_after_two_hours = held_bytes();
    }
    assert_int_equal(machine->frames, 24 * HOUR);
    assert_int_equal(held_bytes(), held_after_two_hours);
    const uint64_t beats = machine->clock * VP550_SLOWEST_TEMPO / VIP_CYCLES_PER_SECOND;
    assert_in_range((uint16_t)(beats - machine->cpu.r[4]), 0, 1);
    assert_true(machine->clock > 4 * (uint64_t)UINT32_MAX);

    static saved_state saved, loaded;
    static vip late;
    vip_error error;
    late = saved.machine = *machine;
    const byte_list bytes = state_encode(&saved);
    assert_true(state_decode(&loaded, bytes.items, bytes.count, &error));
    assert_int_equal(loaded.machine.clock, late.clock);
    free(bytes.items);
    timeline_seek(&timeline, late.clock - 600 * (uint64_t)VIP_CYCLES_PER_SECOND);
    assert_int_equal(machine->clock, late.clock - 600 * (uint64_t)VIP_CYCLES_PER_SECOND);
    timeline_seek(&timeline, late.clock);
    assert_same_machine(machine, &late);
    timeline_free(&timeline);
}

SUITE(T(a_day_keeps_exact_time_in_flat_memory))
