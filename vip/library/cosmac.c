#include "vip/library/cosmac.h"

#include <stdlib.h>

#include "vip/hardware/machine.h"

struct cosmac_vip {
    vip inner;
};

cosmac_vip *cosmac_create(const uint8_t *monitor, size_t monitor_size, size_t ram_size) {
    const bool monitor_fits = monitor && monitor_size && monitor_size <= VIP_MAX_MONITOR &&
                              !(monitor_size & (monitor_size - 1));
    cosmac_vip *machine =
        monitor_fits && vip_is_ram_size(ram_size) ? malloc(sizeof *machine) : NULL;
    if (machine)
        vip_power_on(&machine->inner, &(vip_setup){.monitor = monitor,
                                                   .monitor_size = monitor_size,
                                                   .ram_size = (uint32_t)ram_size});
    return machine;
}

cosmac_vip *cosmac_clone(const cosmac_vip *machine) {
    cosmac_vip *clone = malloc(sizeof *clone);
    if (clone)
        *clone = *machine;
    return clone;
}

void cosmac_destroy(cosmac_vip *machine) {
    free(machine);
}

bool cosmac_load(cosmac_vip *machine, uint16_t address, const uint8_t *bytes, size_t size) {
    const size_t ram_size = machine->inner.memory.ram_size;
    const bool fits = size <= ram_size && address <= ram_size - size;
    if (fits)
        vip_load(&machine->inner, address, bytes, size);
    return fits;
}

void cosmac_set_keys(cosmac_vip *machine, uint16_t keys) {
    machine->inner.keypad.down = keys;
}

void cosmac_reset(cosmac_vip *machine) {
    vip_set_run_switch(&machine->inner, false);
    vip_set_run_switch(&machine->inner, true);
}

cdp1802_cycle cosmac_tick(cosmac_vip *machine) {
    return vip_tick(&machine->inner);
}

void cosmac_run(cosmac_vip *machine, uint32_t cycles) {
    vip_run(&machine->inner, machine->inner.clock + cycles);
}

void cosmac_run_frame(cosmac_vip *machine) {
    vip_run_frame(&machine->inner);
}

uint64_t cosmac_cycles(const cosmac_vip *machine) {
    return vip_cycles(&machine->inner);
}

const cdp1802 *cosmac_cpu(const cosmac_vip *machine) {
    return &machine->inner.cpu;
}

uint8_t cosmac_peek(const cosmac_vip *machine, uint16_t address) {
    return vip_peek(&machine->inner, address);
}

const uint8_t *cosmac_picture(const cosmac_vip *machine) {
    return cdp1861_picture(&machine->inner.video);
}
