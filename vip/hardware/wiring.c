#include "vip/hardware/wiring.h"

#include "cdp1802/tick.h"

static void tell_tap(const vip_tap *tap, vip_access access, uint16_t where) {
    if (tap->hear)
        tap->hear(tap->context, access, where);
}

void wiring_decode(vip *machine) {
    vip_memory_decode(&machine->memory);
    BOARDS_CALL(&machine->expansion, decode, &machine->memory);
    vip_memory_apply_latch(&machine->memory);
    if (machine->tap.hear)
        vip_memory_divert_mirrors(&machine->memory);
}

void wiring_dma(vip *machine, const board_dma *taken) {
    BOARDS_CALL(&machine->expansion, dma, &machine->expansion, machine->video.frame, taken);
}

void wiring_write(vip *machine, uint16_t address, uint8_t data) {
    const uint32_t cell = vip_memory_written_cell(&machine->memory, address);
    if (cell != VIP_NO_CELL) {
        machine->memory.cells[cell] = data;
    } else if (machine->memory.diverted >> address / VIP_SECTION & 1) {
        machine->memory.cells[address % VIP_ONBOARD_RAM] = data;
        tell_tap(&machine->tap, VIP_TAP_MIRROR_WRITE, address);
    } else {
        BOARDS_CALL(&machine->expansion, write, &machine->expansion, machine->clock, address, data);
    }
}

static void pulse_n_lines(vip *machine, vip_access access, uint8_t n) {
    tell_tap(&machine->tap, access, n);
    if ((n & VIP_N2) && machine->memory.reset_latch) {
        machine->memory.reset_latch = false;
        wiring_decode(machine);
    }
}

uint8_t wiring_input(vip *machine, uint8_t n) {
    pulse_n_lines(machine, VIP_TAP_INPUT, n);
    if (n == VIP_PORT_DISPLAY)
        machine->video.on = true;
    const uint8_t bus = expansion_input(&machine->expansion, n);
    return n == VIP_PORT_PARALLEL ? bus & machine->input_port : bus;
}

void wiring_output(vip *machine, uint8_t n, uint8_t data) {
    if (n == VIP_PORT_KEYPAD) { /* so frequent that no one else is told, here or on the fast path */
        keypad_latch(&machine->keypad, data);
        return;
    }
    pulse_n_lines(machine, VIP_TAP_OUTPUT, n);
    BOARDS_CALL(&machine->expansion, output, &machine->expansion, n, data);
    if (n == VIP_PORT_DISPLAY)
        machine->video.on = false;
    else if (n == VIP_PORT_PARALLEL)
        machine->output_port = data;
}

bool vip_flag(const vip *machine, uint8_t ef) {
    switch (ef) {
    case VIP_EF_VIDEO: return cdp1861_flag_at(machine->video.beam);
    case VIP_EF_TAPE: return deck_level(&machine->deck, machine->clock);
    case VIP_EF_KEYPAD: return keypad_level(&machine->keypad);
    default: return expansion_ef4(&machine->expansion, machine->keypad.latch);
    }
}

bool wiring_test_flag(vip *machine, uint8_t ef) {
    if (ef == VIP_EF_PORT) {
        tell_tap(&machine->tap, VIP_TAP_EF4, 0);
        BOARDS_CALL(&machine->expansion, ef4_tested, &machine->expansion);
    }
    if (ef == VIP_EF_TAPE)
        return deck_poll(&machine->deck, machine->clock);
    return ef == VIP_EF_KEYPAD ? keypad_poll(&machine->keypad) : vip_flag(machine, ef);
}

static uint8_t bus_read(void *context, uint16_t address) {
    return vip_peek(context, address);
}

static void bus_write(void *context, uint16_t address, uint8_t data) {
    wiring_write(context, address, data);
}

static uint8_t bus_input(void *context, cdp1802_state state, uint8_t n) {
    (void)state; /* nothing on the VIP requests DMA-IN */
    return wiring_input(context, n);
}

static void bus_output(void *context, cdp1802_state state, uint8_t n, uint8_t data) {
    vip *machine = context;
    if (state != CDP1802_S2_DMA) {
        wiring_output(machine, n, data);
        return;
    }
    machine->expansion.interrupt = false; /* SC1 clears a board's request */
    const uint16_t address = (uint16_t)(machine->cpu.r[0] - 1);
    if (cdp1861_take(&machine->video, data))
        wiring_dma(machine, &(board_dma){cdp1861_slot(machine->video.beam), 1, 1, &address});
}

static bool bus_flag(void *context, uint8_t ef) {
    return wiring_test_flag(context, ef);
}

static uint8_t bus_requests(void *context) {
    return wiring_requests(context);
}

void wiring_tick(vip *machine, cdp1802_cycle *cycle) {
    const cdp1802_bus bus = {machine,    bus_read, bus_write,   bus_input,
                             bus_output, bus_flag, bus_requests};
    cdp1802_tick_into(&machine->cpu, &bus, cycle);
    machine->expansion.interrupt &= cycle->state != CDP1802_S3_INTERRUPT;
    if (++machine->clock >= machine->expansion.next_event)
        BOARDS_CALL(&machine->expansion, event, &machine->expansion, machine->clock);
    if (machine->cpu.mode == CDP1802_RESET) {
        machine->reset_clock = machine->clock;
    } else if (cdp1861_tick(&machine->video, cycle->state)) {
        machine->frames++;
        keypad_end_frame(&machine->keypad);
    }
}
