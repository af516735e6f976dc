#include "cdp1802/cpu.h"

#include "cdp1802/tick.h"

/* Passes each access on to the user's bus, and notes it in the cycle's record. */
typedef struct {
    cdp1802 *cpu;
    const cdp1802_bus *bus;
    cdp1802_cycle *cycle;
} cdp1802_core;

#include "cdp1802/execute.h"

enum { CLOCKS_PER_CYCLE = 8, INITIALISATION_CLOCKS = 9, UNDRIVEN = 0xFF };

CDP1802_INLINE uint16_t core_pc(const cdp1802_core *core) {
    return core->cpu->r[core->cpu->p];
}

CDP1802_INLINE void core_advance_pc(cdp1802_core *core) {
    core->cpu->r[core->cpu->p]++;
}

CDP1802_INLINE void core_set_pc_low(cdp1802_core *core, uint8_t low) {
    core->cpu->r[core->cpu->p] = (uint16_t)((core_pc(core) & 0xFF00) | low);
}

CDP1802_INLINE void core_set_r(cdp1802_core *core, size_t n, uint32_t value) {
    core->cpu->r[n] = (uint16_t)value;
}

CDP1802_INLINE uint8_t core_p(const cdp1802_core *core) {
    return core->cpu->p;
}

CDP1802_INLINE void core_set_p(cdp1802_core *core, uint8_t p) {
    core->cpu->p = p;
}

CDP1802_INLINE uint8_t core_d(const cdp1802_core *core) {
    return core->cpu->d;
}

CDP1802_INLINE void core_set_d(cdp1802_core *core, uint8_t d) {
    core->cpu->d = d;
}

CDP1802_INLINE void core_address(cdp1802_core *core, uint32_t address) {
    core->cycle->address = (uint16_t)address;
}

CDP1802_INLINE void core_drive(cdp1802_core *core, uint8_t data) {
    core->cycle->data = data;
    core->cycle->driven = true;
}

CDP1802_INLINE uint8_t core_read(cdp1802_core *core, uint32_t address) {
    const cdp1802_bus *bus = core->bus;
    core->cycle->address = (uint16_t)address;
    core->cycle->read = true;
    core_drive(core, bus->read ? bus->read(bus->context, core->cycle->address) : UNDRIVEN);
    return core->cycle->data;
}

CDP1802_INLINE uint8_t core_read_code(cdp1802_core *core) {
    return core_read(core, core_pc(core));
}

CDP1802_INLINE void core_write(cdp1802_core *core, uint32_t address, uint8_t data) {
    core->cycle->address = (uint16_t)address;
    core->cycle->write = true;
    core_drive(core, data);
    if (core->bus->write)
        core->bus->write(core->bus->context, core->cycle->address, data);
}

CDP1802_INLINE uint8_t core_input(cdp1802_core *core, uint8_t n) {
    const cdp1802_bus *bus = core->bus;
    core->cycle->n = n;
    return bus->input ? bus->input(bus->context, core->cycle->state, n) : UNDRIVEN;
}

CDP1802_INLINE void core_output(cdp1802_core *core, uint8_t n, uint8_t data) {
    core->cycle->n = n;
    if (core->bus->output)
        core->bus->output(core->bus->context, core->cycle->state, n, data);
}

CDP1802_INLINE bool core_flag(cdp1802_core *core, uint8_t ef) {
    return core->bus->flag && core->bus->flag(core->bus->context, ef);
}

void cdp1802_set_mode(cdp1802 *cpu, cdp1802_mode mode) {
    cpu->mode = mode;
    if (mode == CDP1802_RESET) {
        cpu->opcode = CDP1802_IDL;
        cpu->q = false;
        cpu->ie = true;
        cpu->next = CDP1802_DO_INITIALISE;
    }
}

void cdp1802_reset(cdp1802 *cpu) {
    cdp1802_set_mode(cpu, CDP1802_RESET);
    cdp1802_set_mode(cpu, CDP1802_RUN);
}

static void sample_requests(cdp1802 *cpu, const cdp1802_bus *bus, cdp1802_phase done) {
    const uint8_t requests = bus->requests ? bus->requests(bus->context) : 0;
    if (cpu->mode == CDP1802_LOAD) { /* idles between transfers, and never fetches */
        cpu->opcode = CDP1802_IDL;
        cpu->next = cdp1802_serve(requests, false, CDP1802_DO_EXECUTE);
        return;
    }
    const bool idle = done == CDP1802_DO_EXECUTE && cpu->opcode == CDP1802_IDL;
    cpu->next = cdp1802_serve(requests, cpu->ie && done != CDP1802_DO_INITIALISE,
                              idle ? CDP1802_DO_EXECUTE : CDP1802_DO_FETCH);
}

void cdp1802_tick_into(cdp1802 *cpu, const cdp1802_bus *bus, cdp1802_cycle *cycle) {
    *cycle = (cdp1802_cycle){.state = cdp1802_state_of(cpu->next), .clocks = CLOCKS_PER_CYCLE};
    cdp1802_core core = {cpu, bus, cycle};
    if (cpu->mode == CDP1802_PAUSE)
        cycle->clocks = 0;
    else if (cpu->next == CDP1802_DO_INITIALISE) /* which is also where a reset holds it */
        core_drive(&core, 0);
    if (cpu->mode == CDP1802_PAUSE || cpu->mode == CDP1802_RESET)
        return;

    const cdp1802_phase phase = cpu->next;
    switch (phase) {
    case CDP1802_DO_INITIALISE:
        cycle->clocks = INITIALISATION_CLOCKS;
        cpu->x = cpu->p = 0;
        cpu->r[0] = 0;
        break;
    case CDP1802_DO_FETCH:
        cpu->opcode = cdp1802_next_byte(&core);
        cpu->next = CDP1802_DO_EXECUTE;
        return;
    case CDP1802_DO_EXECUTE:
        if (cpu->mode == CDP1802_LOAD && cpu->opcode == CDP1802_IDL)
            core_read(&core, cpu->r[0] - 1U); /* the byte last loaded */
        else
            cdp1802_execute(&core, cpu->opcode);
        if (cdp1802_is_long(cpu->opcode)) {
            cpu->next = CDP1802_DO_EXECUTE_AGAIN;
            return;
        }
        break;
    case CDP1802_DO_EXECUTE_AGAIN: cdp1802_long(&core, cpu->opcode & 15, true); break;
    case CDP1802_DO_DMA_IN: core_write(&core, cpu->r[0]++, core_input(&core, 0)); break;
    case CDP1802_DO_DMA_OUT: core_output(&core, 0, core_read(&core, cpu->r[0]++)); break;
    case CDP1802_DO_INTERRUPT:
        cycle->address = cpu->r[cpu->opcode & 15];
        cpu->t = (uint8_t)(cpu->x << 4 | cpu->p);
        cpu->x = 2;
        cpu->p = 1;
        cpu->ie = false;
        break;
    }
    sample_requests(cpu, bus, phase);
}

cdp1802_cycle cdp1802_tick(cdp1802 *cpu, const cdp1802_bus *bus) {
    cdp1802_cycle cycle;
    cdp1802_tick_into(cpu, bus, &cycle);
    return cycle;
}
