#include "vip/hardware/fast/schedule.h"

#include "cdp1802/opcodes.h"
#include "vip/hardware/fast/instructions.h"

enum {
    LONGEST_STEP = 4, /* a long branch, after the 1861 has dropped a cycle */
    BURST_CYCLE = CDP1861_FIRST_REQUEST + 1,
    FIRST_BURST = CDP1861_FIRST_LINE * CDP1861_LINE_CYCLES + BURST_CYCLE,
    LAST_BURST = (CDP1861_END_LINE - 1) * CDP1861_LINE_CYCLES + BURST_CYCLE
};

#define COPY_REGISTERS(to, from)                                                                   \
    ((to).x = (from).x, (to).t = (from).t, (to).b = (from).b, (to).df = (from).df,                 \
     (to).ie = (from).ie, (to).q = (from).q)

/* False if there is too little room, or the machine is in a state that only vip_tick() handles. */
static bool begin(fast_schedule *schedule, vip *machine, uint64_t until) {
    const uint32_t beam = machine->video.beam;
    const uint64_t cycles = vip_earlier(until, machine->expansion.next_event) - machine->clock;
    const uint32_t room = (uint32_t)vip_earlier(cycles, CDP1861_FRAME_CYCLES - beam);
    if (room <= LONGEST_STEP || machine->cpu.mode != CDP1802_RUN || machine->expansion.interrupt)
        return false;
    const uint32_t end = beam + room - LONGEST_STEP;
    schedule->machine = machine;
    schedule->beam = beam;
    schedule->end = end;
    schedule->clock_at_zero = machine->clock - beam;
    schedule->picture = machine->video.pictures[machine->video.frame & 1];
    schedule->line = schedule->untold = 0;
    schedule->may_sound = false;
    for (size_t i = 0; i < 16; i++)
        schedule->cpu.r[i] = machine->cpu.r[i];
    COPY_REGISTERS(schedule->cpu, machine->cpu);
    /* A plain burst moves the horizon a line on, so there must be a line's room and a next one. */
    schedule->bursts_end =
        end > FIRST_BURST ? (uint32_t)vip_earlier(end - CDP1861_LINE_CYCLES, LAST_BURST) : 0;
    return true;
}

static void fit_sieve(fast_schedule *schedule, const vip_sieve *sieve) {
    sieve_trail *trail = sieve ? sieve->trail : NULL;
    schedule->sieve = sieve;
    schedule->step = trail ? trail->steps : NULL;
    if (trail) {
        trail->from = (uint32_t)schedule->machine->clock;
        trail->idle = 0;
    }
}

static void finish(const fast_schedule *schedule) {
    vip *machine = schedule->machine;
    for (size_t i = 0; i < 16; i++)
        machine->cpu.r[i] = (uint16_t)schedule->cpu.r[i];
    COPY_REGISTERS(machine->cpu, schedule->cpu);
    machine->video.beam = schedule->beam;
    machine->clock = schedule->clock_at_zero + schedule->beam;
    if (schedule->step) {
        sieve_trail *trail = schedule->sieve->trail;
        trail->to = (uint32_t)machine->clock;
        trail->count = (size_t)(schedule->step - trail->steps);
    }
}

/* Just past the next cycle whose requests the CPU could act on. */
static uint32_t next_sampling(const fast_schedule *schedule) {
    const vip *machine = schedule->machine;
    if (!machine->video.on)
        return schedule->end;
    return (uint32_t)vip_earlier(cdp1861_next_request(schedule->beam, !schedule->cpu.ie) + 1,
                                 schedule->end);
}

static void set_horizon(fast_schedule *schedule) {
    /* In step with the 1861, fetches fall on odd cycles. Otherwise it resynchronises when one
     * starts a line. */
    const uint32_t cycle = schedule->beam % CDP1861_LINE_CYCLES;
    if (cycle == 0) {
        schedule->beam++;
        schedule->clock_at_zero--;
    }
    const uint32_t sampling = next_sampling(schedule);
    const uint32_t resync = schedule->beam - cycle + CDP1861_LINE_CYCLES;
    schedule->horizon =
        schedule->beam % 2 == 0 ? (uint32_t)vip_earlier(sampling, resync) : sampling;
    schedule->burst = 0;
    if (sampling >= FIRST_BURST && sampling < schedule->bursts_end &&
        sampling % CDP1861_LINE_CYCLES == BURST_CYCLE) {
        schedule->burst = sampling;
        schedule->line = schedule->untold = sampling / CDP1861_LINE_CYCLES - CDP1861_FIRST_LINE;
    }
}

/* What is left of a line's burst. */
static void run_dma(fast_schedule *schedule) {
    vip *machine = schedule->machine;
    const uint16_t address = (uint16_t)schedule->cpu.r[0];
    const uint32_t slot = cdp1861_slot(schedule->beam);
    const uint32_t count = CDP1861_LINE_BYTES - slot % CDP1861_LINE_BYTES;
    uint8_t *bytes = schedule->picture + slot;
    for (uint32_t i = 0; i < count; i++)
        bytes[i] = vip_peek(machine, (uint16_t)(address + i));
    wiring_dma(machine, &(board_dma){slot, 1, count, &address});
    schedule->cpu.r[0] = (uint16_t)(address + count);
    schedule->beam += count;
}

static void sample_requests(fast_schedule *schedule, bool idle) {
    vip *machine = schedule->machine;
    machine->cpu.next =
        cdp1802_serve(machine->video.on ? cdp1861_requests_at(schedule->beam - 1) : 0,
                      schedule->cpu.ie, idle ? CDP1802_DO_EXECUTE : CDP1802_DO_FETCH);
}

static bool may_fetch(const fast_schedule *schedule) {
    const vip *machine = schedule->machine;
    const uint32_t pc = schedule->cpu.r[machine->cpu.p];
    return pc < fast_code_limit(pc) &&
           !(schedule->sieve && sieve_catches(schedule->sieve, pc, vip_peek(machine, (uint16_t)pc),
                                              schedule->cpu.r, machine->cpu.p, schedule->cpu.x));
}

static void run_idle(fast_schedule *schedule) {
    const uint32_t beam = next_sampling(schedule);
    if (schedule->step)
        schedule->sieve->trail->idle += beam - schedule->beam;
    schedule->beam = beam;
}

/* Serves the CPU up to its next fetch. False if the fast path can go no further. */
static bool reach_fetch(fast_schedule *schedule) {
    const cdp1802 *cpu = &schedule->machine->cpu;
    while (schedule->beam < schedule->end) {
        if (cpu->next == CDP1802_DO_FETCH)
            return may_fetch(schedule);
        const bool idle = cpu->next == CDP1802_DO_EXECUTE && cpu->opcode == CDP1802_IDL;
        if (idle)
            run_idle(schedule);
        else if (cpu->next == CDP1802_DO_DMA_OUT &&
                 schedule->beam + CDP1861_LINE_BYTES <= schedule->end)
            run_dma(schedule);
        else
            return false;
        sample_requests(schedule, idle);
    }
    return false;
}

bool fast_run(vip *machine, uint64_t until, const vip_sieve *sieve) {
    fast_schedule schedule;
    if (!begin(&schedule, machine, until))
        return false;
    fit_sieve(&schedule, sieve);
    while (reach_fetch(&schedule)) {
        set_horizon(&schedule);
        if (!fast_run_instructions(&schedule))
            break;
        sample_requests(&schedule, machine->cpu.opcode == CDP1802_IDL);
    }
    finish(&schedule);
    return schedule.may_sound;
}
