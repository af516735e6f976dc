#include "vip/hardware/machine.h"

#include <string.h>

#include "vip/hardware/fast/schedule.h"
#include "vip/hardware/random.h"

static void fill_with_noise(vip *machine, uint32_t seed) {
    uint64_t state = seed;
    for (uint32_t i = 0; i < machine->memory.ram_size; i++)
        machine->memory.cells[i] = (uint8_t)random_next(&state);
    for (size_t i = 1; i < 16; i++)
        machine->cpu.r[i] = (uint16_t)random_next(&state);
}

void vip_fit_monitor(vip *machine, const uint8_t *rom, size_t size) {
    for (size_t i = 0; size && i < VIP_MAX_MONITOR; i++)
        machine->memory.cells[VIP_CELLS_MONITOR + i] = rom[i % size];
}

void vip_power_on(vip *machine, const vip_setup *setup) {
    memset(machine, 0, sizeof *machine);
    vip_memory *memory = &machine->memory;
    memory->ram_size = setup->ram_size ? setup->ram_size : VIP_ONBOARD_RAM;
    memset(memory->cells + VIP_CELLS_MONITOR, VIP_UNDRIVEN, VIP_CELLS - VIP_CELLS_MONITOR);
    vip_fit_monitor(machine, setup->monitor, setup->monitor_size);
    if (setup->board_rom)
        memcpy(memory->cells + VIP_CELLS_BOARD_ROM, setup->board_rom, VIP_BOARD_ROM);
    machine->expansion.fitted =
        setup->boards | (memory->ram_size > VIP_ONBOARD_RAM ? BOARD_BIT(BOARD_VP570) : 0);
    machine->expansion.next_event = UINT64_MAX;
    machine->expansion.super_sound.tempo_hz =
        setup->tempo_hz > VP550_SLOWEST_TEMPO ? setup->tempo_hz : VP550_SLOWEST_TEMPO;
    machine->tap = setup->tap;
    if (setup->noise_seed)
        fill_with_noise(machine, setup->noise_seed);
    vip_set_run_switch(machine, false);
    vip_set_run_switch(machine, true);
}

void vip_load(vip *machine, uint32_t address, const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < size && address + i < machine->memory.ram_size; i++)
        machine->memory.cells[address + i] = bytes[i];
}

bool vip_poke(vip *machine, uint16_t address, uint8_t data) {
    const uint32_t cell = vip_memory_stored_cell(&machine->memory, address);
    if (cell < VIP_MAX_RAM)
        machine->memory.cells[cell] = data;
    return cell < VIP_MAX_RAM;
}

bool vip_can_wake(const vip *machine) {
    const vip_expansion *boards = &machine->expansion;
    return machine->video.on ||
           (machine->cpu.ie && (boards->interrupt || boards->next_event != UINT64_MAX));
}

void vip_set_run_switch(vip *machine, bool up) {
    cdp1802_set_mode(&machine->cpu, up ? CDP1802_RUN : CDP1802_RESET);
    if (up)
        return;
    memset(&machine->video, 0, sizeof machine->video);
    machine->output_port = 0;
    machine->reset_clock = machine->clock;
    machine->memory.reset_latch = true;
    wiring_decode(machine);
    BOARDS_CALL(&machine->expansion, reset, &machine->expansion);
}

void vip_advance(vip *machine, uint64_t until) {
    const uint64_t frame = machine->video.frame;
    const bool q = machine->cpu.q;
    while (machine->clock < until && machine->video.frame == frame && machine->cpu.q == q) {
        if (fast_run(machine, until, NULL))
            return;
        cdp1802_cycle cycle;
        wiring_tick(machine, &cycle);
        if (wiring_may_sound(&cycle))
            return;
    }
}

void vip_run(vip *machine, uint64_t until) {
    while (machine->clock < until)
        vip_advance(machine, until);
}

void vip_run_frame(vip *machine) {
    const uint64_t frame = machine->video.frame;
    const uint64_t latest = machine->clock + CDP1861_FRAME_CYCLES;
    while (machine->video.frame == frame && machine->clock < latest)
        vip_advance(machine, latest);
}

const cdp1802_cycle vip_gap = {.state = CDP1802_S1_EXECUTE};

bool vip_sift(vip *machine, uint64_t until, const vip_sieve *sieve, vip_hook *hook, void *context) {
    const uint64_t frame = machine->video.frame;
    const bool q = machine->cpu.q;
    const bool may_skip = sieve && !sieve->catches_all;
    while (machine->clock < until) {
        cdp1802_cycle cycle;
        wiring_tick(machine, &cycle);
        if (!hook(context, machine, &cycle))
            return false;
        if (machine->video.frame != frame || machine->cpu.q != q || wiring_may_sound(&cycle))
            break;
        /* The marks know nothing of the reset latch, which moves every address. */
        if (!may_skip || cycle.state == CDP1802_S0_FETCH || machine->memory.reset_latch)
            continue;
        const uint64_t clock = machine->clock;
        const bool may_sound = fast_run(machine, until, sieve);
        if (machine->clock != clock && !hook(context, machine, &vip_gap))
            return false;
        if (may_sound)
            break;
    }
    return true;
}

bool vip_watch(vip *machine, uint64_t until, vip_hook *hook, void *context) {
    return vip_sift(machine, until, NULL, hook, context);
}

double vip_cycle_rate(const vip *machine) {
    const double board_hz = expansion_clock_hz(&machine->expansion);
    return board_hz > 0 ? board_hz / VIP_CLOCKS_PER_CYCLE : VIP_CYCLES_PER_SECOND;
}

vip_leds vip_get_leds(const vip *machine) {
    return (vip_leds){.power = true, .q = machine->cpu.q, .tape = vip_flag(machine, VIP_EF_TAPE)};
}

vip_sound vip_get_sound(const vip *machine) {
    const vip_expansion *boards = &machine->expansion;
    vip_sound sound = tone_sound(machine->cpu.q);
    BOARDS_CALL(boards, sound, boards, machine->cpu.q, machine->output_port, &sound);
    return sound;
}
