#include "vip/selftest/model.h"

#include <stdlib.h>

#include "firmware/examples.h"
#include "vip/tape/loader.h"

enum { LAST_TEST_FRAMES = 10 };

void selftest_start(vip *machine, const vip_setup *setup) {
    vip_power_on(machine, setup);
    vip_load(machine, 0, firmware_selftest.bytes, firmware_selftest.size);
    loader_leave_registers(machine, firmware_selftest.size);
}

bool selftest_read_machine(selftest_results *results, const vip *machine, vip_error *error) {
    *results = (selftest_results){0};
    return selftest_read_page(results, machine->memory.cells + SELFTEST_RESULTS_ADDRESS, error);
}

static void run_for(vip *machine, uint64_t frames) {
    vip_run(machine, machine->clock + frames * CDP1861_FRAME_CYCLES);
}

bool selftest_run_model(selftest_results *results, uint32_t boards, vip_error *error) {
    vip *machine = allocate(1, sizeof *machine);
    selftest_start(machine, &(vip_setup){.monitor = firmware_monitor.bytes,
                                         .monitor_size = firmware_monitor.size,
                                         .ram_size = SELFTEST_RAM,
                                         .boards = boards});
    run_for(machine, SELFTEST_FRAMES);
    vip_set_run_switch(machine, false);
    vip_set_run_switch(machine, true);
    run_for(machine, LAST_TEST_FRAMES);
    const bool ok =
        selftest_read_machine(results, machine, error) && selftest_count(results) == SELFTEST_TESTS;
    free(machine);
    return ok || vip_fail(error, "the self-test cannot run with those boards fitted");
}
