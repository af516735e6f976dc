#include "cdp1802/cpu.h"

#include "cdp1802/execute.h"

enum { CLOCKS_PER_CYCLE = 8, INITIALISATION_CLOCKS = 9, UNDRIVEN = 0xFF };

/* Passes each access on to the user's bus, and notes it in the cycle's record. */
struct cdp1802_wires {
    const cdp1802_bus *bus;
    cdp1802_cycle *cycle;
};

CDP1802_INLINE void wires_address(cdp1802_wires *wires, uint16_t address) {
    wires->cycle->address = address;
}

CDP1802_INLINE uint8_t wires_read(cdp1802_wires *wires, uint16_t address) {
    const cdp1802_bus *bus = wires->bus;
    wires->cycle->address = address;
    wires->cycle->read = true;
    wires->cycle->data = bus->read ? bus->read(bus->context, address) : UNDRIVEN;
    return wires->cycle->data;
}

CDP1802_INLINE void wires_write(cdp1802_wires *wires, uint16_t address, uint8_t data) {
    wires->cycle->address = address;
    wires->cycle->write = true;
    wires->cycle->data = data;
    if (wires->bus->write)
        wires->bus->write(wires->bus->context, address, data);
}

CDP1802_INLINE uint8_t wires_input(cdp1802_wires *wires, uint8_t n) {
    const cdp1802_bus *bus = wires->bus;
    wires->cycle->n = n;
    return bus->input ? bus->input(bus->context, wires->cycle->state, n) : UNDRIVEN;
}

CDP1802_INLINE void wires_output(cdp1802_wires *wires, uint8_t n, uint8_t data) {
    wires->cycle->n = n;
    if (wires->bus->output)
        wires->bus->output(wires->bus->context, wires->cycle->state, n, data);
}

CDP1802_INLINE bool wires_flag(cdp1802_wires *wires, uint8_t ef) {
    return wires->bus->flag && wires->bus->flag(wires->bus->context, ef);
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

cdp1802_cycle cdp1802_tick(cdp1802 *cpu, const cdp1802_bus *bus) {
    cdp1802_cycle cycle = {.state = cdp1802_state_of(cpu->next), .clocks = CLOCKS_PER_CYCLE};
    cdp1802_wires wires = {bus, &cycle};
    if (cpu->mode == CDP1802_PAUSE)
        cycle.clocks = 0;
    if (cpu->mode == CDP1802_PAUSE || cpu->mode == CDP1802_RESET)
        return cycle;

    const cdp1802_phase phase = cpu->next;
    switch (phase) {
    case CDP1802_DO_INITIALISE:
        cycle.clocks = INITIALISATION_CLOCKS;
        cpu->x = cpu->p = 0;
        cpu->r[0] = 0;
        break;
    case CDP1802_DO_FETCH:
        cpu->opcode = wires_read(&wires, cpu->r[cpu->p]++);
        cpu->next = CDP1802_DO_EXECUTE;
        return cycle;
    case CDP1802_DO_EXECUTE:
        cdp1802_execute(cpu, &wires, cpu->opcode);
        if (cdp1802_is_long(cpu->opcode)) {
            cpu->next = CDP1802_DO_EXECUTE_AGAIN;
            return cycle;
        }
        break;
    case CDP1802_DO_EXECUTE_AGAIN: cdp1802_long(cpu, &wires, cpu->opcode & 15, true); break;
    case CDP1802_DO_DMA_IN: wires_write(&wires, cpu->r[0]++, wires_input(&wires, 0)); break;
    case CDP1802_DO_DMA_OUT: wires_output(&wires, 0, wires_read(&wires, cpu->r[0]++)); break;
    case CDP1802_DO_INTERRUPT:
        cycle.address = cpu->r[cpu->p];
        cpu->t = (uint8_t)(cpu->x << 4 | cpu->p);
        cpu->x = 2;
        cpu->p = 1;
        cpu->ie = false;
        break;
    }
    sample_requests(cpu, bus, phase);
    return cycle;
}
