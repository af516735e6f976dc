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

TEST(a_day_keeps_exact_time_in_flat_memory) {
    vip *machine = &timeline.machine;
    vip_setup setup = open_monitor();
    setup.boards = BOARD_BIT(BOARD_VP550);
    boot_native(machine, setup, COUNTER);
    timeline_keep_history(&timeline);
    size_t held_after_three_hours = 0;
    for (uint32_t frame = 0; frame < 24 * HOUR; frame++) {
        if (frame % 6 == 0)
            timeline_input(&timeline, VIP_INPUT_KEYS, frame / 6 % 2);
        timeline_run(&timeline, UINT64_MAX, NULL, NULL);
        if (frame == 3 * HOUR)
            held_after_three_hours = timeline_bytes(&timeline);
    }
    assert_int_equal(machine->frames, 24 * HOUR);
    assert_in_range(timeline_bytes(&timeline), 0, held_after_three_hours * 101 / 100);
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
    const uint64_t hour_ago = late.clock - (uint64_t)HOUR * CDP1861_FRAME_CYCLES;
    timeline_seek(&timeline, hour_ago);
    assert_int_equal(machine->clock, hour_ago);
    timeline_seek(&timeline, late.clock);
    assert_same_machine(machine, &late);
    timeline_free(&timeline);
}

/* As many snapshots as there can be, each with nothing in common with the last but the ROMs. */
static size_t most_bytes_held(uint32_t ram_size) {
    vip *machine = &timeline.machine;
    timeline = (vip_timeline){0};
    vip_power_on(machine, &(vip_setup){.ram_size = ram_size});
    timeline_keep_history(&timeline);
    for (uint32_t i = 1; i < TIMELINE_MAX_SNAPSHOTS + 50; i++) {
        timeline_run(&timeline, machine->clock + 1, NULL, NULL);
        memset(machine->memory.cells, (uint8_t)i, ram_size);
        memset(machine->video.pictures, (uint8_t)i, sizeof machine->video.pictures);
        memset(&machine->expansion.colour, (uint8_t)i, sizeof machine->expansion.colour);
        timeline_edited(&timeline);
    }
    assert_int_equal(timeline_start(&timeline), 50);
    timeline_seek(&timeline, 50);
    assert_int_equal(machine->memory.cells[ram_size - 1], 50);
    const size_t bytes = timeline_bytes(&timeline);
    timeline_free(&timeline);
    return bytes;
}

TEST(the_history_stays_under_its_stated_bounds) {
    assert_in_range(most_bytes_held(VIP_ONBOARD_RAM), 10000000, 25000000);
    assert_in_range(most_bytes_held(VIP_MAX_RAM), 60000000, 85000000);
}

SUITE(T(a_day_keeps_exact_time_in_flat_memory), T(the_history_stays_under_its_stated_bounds))
