/* The fast path: whole instructions, whole DMA bursts and whole idle spells, with requests sampled
 * only where the 1861 can be making one. It stops short of a board's. Whatever else happens is left
 * to vip_tick(). */
#include "cdp1802/execute.h"
#include "vip/wiring.h"

enum { LONGEST_STEP = CDP1861_LINE_BYTES };

/* Time is the beam position. During an instruction it already points past the first S1. */
struct cdp1802_wires {
    vip *machine;
    uint32_t beam;
    uint32_t horizon;       /* instructions run back to back while the beam is short of this */
    uint32_t end;           /* no step starts here or later */
    uint64_t clock_at_zero; /* the clock less the beam */
};

/* Brings the machine's time up to the S1 in progress, before anything else looks at it. */
CDP1802_INLINE vip *synchronised(cdp1802_wires *wires) {
    wires->machine->clock = wires->clock_at_zero + wires->beam - 1;
    return wires->machine;
}

CDP1802_INLINE void leave_fast_path(cdp1802_wires *wires) {
    wires->horizon = wires->end = 0;
}

CDP1802_INLINE uint8_t wires_read(cdp1802_wires *wires, uint16_t address) {
    return vip_peek(wires->machine, address);
}

CDP1802_INLINE void wires_write(cdp1802_wires *wires, uint16_t address, uint8_t data) {
    const uint32_t cell = vip_memory_written_cell(&wires->machine->memory, address);
    if (cell != VIP_NO_CELL) {
        wires->machine->memory.cells[cell] = data;
    } else {
        wiring_write(synchronised(wires), address, data);
        leave_fast_path(wires);
    }
}

CDP1802_INLINE void wires_address(cdp1802_wires *wires, uint16_t address) {
    (void)wires;
    (void)address;
}

CDP1802_INLINE uint8_t wires_input(cdp1802_wires *wires, uint8_t n) {
    wires->horizon = 0;
    return wiring_input(synchronised(wires), n);
}

CDP1802_INLINE void wires_output(cdp1802_wires *wires, uint8_t n, uint8_t data) {
    if (n == VIP_PORT_KEYPAD) {
        wiring_latch_key(&wires->machine->keypad, data);
    } else {
        wiring_output(synchronised(wires), n, data);
        leave_fast_path(wires);
    }
}

CDP1802_INLINE bool wires_flag(cdp1802_wires *wires, uint8_t ef) {
    if (ef == VIP_EF_VIDEO)
        return cdp1861_flag_at(wires->beam - 1);
    if (ef == VIP_EF_KEYPAD)
        return wiring_test_key(&wires->machine->keypad);
    return wiring_test_flag(synchronised(wires), ef);
}

CDP1802_INLINE void run_opcode(cdp1802 *cpu, cdp1802_wires *wires, uint8_t opcode) {
    const bool q = cpu->q;
    cdp1802_execute(cpu, wires, opcode);
    if (cdp1802_is_long(opcode)) {
        cdp1802_long(cpu, wires, opcode & 15, true);
        wires->beam++;
    }
    /* These change the phase against the line, or which requests matter. */
    if (cdp1802_is_long(opcode) || opcode == CDP1802_IDL || opcode == CDP1802_RET)
        wires->horizon = 0;
    if (cpu->q != q)
        leave_fast_path(wires);
}

/* A case for each opcode, so that each gets its own copy of run_opcode() with no decoding left. */
#define CASE(n)                                                                                    \
    case (n):                                                                                      \
        run_opcode(cpu, wires, (n));                                                               \
        break;
#define CASES_4(n) CASE(n) CASE((n) + 1) CASE((n) + 2) CASE((n) + 3)
#define CASES_16(n) CASES_4(n) CASES_4((n) + 4) CASES_4((n) + 8) CASES_4((n) + 12)
#define CASES_64(n) CASES_16(n) CASES_16((n) + 16) CASES_16((n) + 32) CASES_16((n) + 48)

CDP1802_INLINE void run_to_horizon(cdp1802 *cpu, cdp1802_wires *wires) {
    uint8_t opcode = 0;
    do {
        opcode = wires_read(wires, cpu->r[cpu->p]++);
        wires->beam += 2;
        switch (opcode) { CASES_64(0) CASES_64(64) CASES_64(128) CASES_64(192) }
    } while (wires->beam < wires->horizon);
    cpu->opcode = opcode;
}

/* Just past the next cycle whose requests the CPU could act on. */
CDP1802_INLINE uint32_t next_sampling(const cdp1802 *cpu, const cdp1802_wires *wires) {
    if (!wires->machine->video.on)
        return wires->end;
    const uint32_t after = cdp1861_next_request(wires->beam, !cpu->ie) + 1;
    return after < wires->end ? after : wires->end;
}

CDP1802_INLINE void run_instructions(cdp1802 *cpu, cdp1802_wires *wires) {
    /* In step with the 1861, fetches fall on odd cycles. Otherwise it resynchronises when one
     * starts a line. */
    uint32_t resync = UINT32_MAX;
    if (wires->beam % 2 == 0) {
        const uint32_t cycle = wires->beam % CDP1861_LINE_CYCLES;
        if (cycle == 0) {
            wires->beam++;
            wires->clock_at_zero--;
        } else {
            resync = wires->beam - cycle + CDP1861_LINE_CYCLES;
        }
    }
    const uint32_t sampling = next_sampling(cpu, wires);
    wires->horizon = sampling < resync ? sampling : resync;
    run_to_horizon(cpu, wires);
}

CDP1802_INLINE void run_dma(cdp1802 *cpu, cdp1802_wires *wires) {
    cdp1861 *video = &wires->machine->video;
    uint8_t *picture = video->pictures[video->frame & 1];
    uint32_t slot = cdp1861_slot(wires->beam);
    do {
        if (wires->machine->expansion.fitted)
            wiring_dma(wires->machine, cpu->r[0], slot);
        picture[slot++] = wires_read(wires, cpu->r[0]++);
        wires->beam++;
    } while (slot % CDP1861_LINE_BYTES != 0);
}

/* Returns whether it stopped because the sound may have changed. */
static bool run_fast(vip *machine, uint64_t until) {
    const uint32_t beam = machine->video.beam;
    until = MIN_OF(until, machine->expansion.next_event);
    const uint64_t frame_left = CDP1861_FRAME_CYCLES - beam;
    const uint64_t room = until - machine->clock < frame_left ? until - machine->clock : frame_left;
    if (room <= LONGEST_STEP || machine->cpu.mode != CDP1802_RUN || machine->expansion.interrupt)
        return false;
    cdp1802 cpu = machine->cpu;
    cdp1802_wires wires = {.machine = machine,
                           .beam = beam,
                           .end = beam + (uint32_t)room - LONGEST_STEP,
                           .clock_at_zero = machine->clock - beam};
    while (wires.beam < wires.end) {
        const cdp1802_phase phase = cpu.next;
        if (phase == CDP1802_DO_FETCH)
            run_instructions(&cpu, &wires);
        else if (phase == CDP1802_DO_DMA_OUT)
            run_dma(&cpu, &wires);
        else if (phase == CDP1802_DO_EXECUTE && cpu.opcode == CDP1802_IDL)
            wires.beam = next_sampling(&cpu, &wires);
        else
            break;
        const bool idle = phase != CDP1802_DO_DMA_OUT && cpu.opcode == CDP1802_IDL;
        cpu.next = cdp1802_serve(machine->video.on ? cdp1861_requests_at(wires.beam - 1) : 0,
                                 cpu.ie, idle ? CDP1802_DO_EXECUTE : CDP1802_DO_FETCH);
    }
    machine->cpu = cpu;
    machine->video.beam = wires.beam;
    machine->clock = wires.clock_at_zero + wires.beam;
    return wires.end == 0;
}

void vip_advance(vip *machine, uint64_t until) {
    const uint64_t frame = machine->video.frame;
    const bool q = machine->cpu.q;
    while (machine->clock < until && machine->video.frame == frame && machine->cpu.q == q) {
        if (run_fast(machine, until))
            return;
        const cdp1802_cycle cycle = vip_tick(machine);
        if (wiring_may_sound(&cycle))
            return;
    }
}
