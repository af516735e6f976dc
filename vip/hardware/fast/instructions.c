#include "vip/hardware/fast/instructions.h"

#include <string.h>

#define RARELY(condition) __builtin_expect(condition, 0)
#define USUALLY(condition) __builtin_expect(condition, 1)

/* What the compiler is to keep in the host's registers. With any more, clang spills them. */
typedef struct {
    fast_registers *cpu;
    vip *machine;
    fast_schedule *schedule;
    /* The end of the instruction's first S1, less the horizon. It wraps, so that the addition
     * itself sets the sign that is tested. */
    uint32_t late;
    size_t p;
    uint8_t d;
    size_t pc;        /* a copy of R(P) */
    uintptr_t window; /* where the host keeps an address near `pc`, less that address */
    size_t limit;     /* an instruction short of this lies wholly in the window */
} cdp1802_core;

#include "cdp1802/execute.h"

CDP1802_INLINE uint32_t beam_of(const cdp1802_core *core) {
    return core->schedule->horizon + core->late;
}

/* Hands back to the schedule once this instruction has ended. */
CDP1802_INLINE void stop_here(cdp1802_core *core) {
    core->schedule->horizon = beam_of(core);
    core->late = 0;
}

CDP1802_INLINE void stop_for_sound(cdp1802_core *core) {
    stop_here(core);
    core->schedule->end = core->schedule->bursts_end = 0;
    core->schedule->may_sound = true;
}

/* The boards hear of plain bursts together, before they hear of anything else. */
static void tell_of_bursts(fast_schedule *schedule) {
    const size_t first = schedule->untold;
    schedule->untold = schedule->line;
    if (schedule->line > first)
        wiring_dma(schedule->machine, &(board_dma){(uint32_t)first * CDP1861_LINE_BYTES,
                                                   (uint32_t)(schedule->line - first),
                                                   CDP1861_LINE_BYTES, schedule->sources + first});
}

__attribute__((noinline)) static vip *catch_up(fast_schedule *schedule, uint32_t late) {
    tell_of_bursts(schedule);
    schedule->machine->clock = schedule->clock_at_zero + (schedule->horizon + late) - 1;
    return schedule->machine;
}

/* Brings the machine up to the S1 in progress, before anything else looks at it. */
CDP1802_INLINE vip *synchronised(cdp1802_core *core) {
    return catch_up(core->schedule, core->late);
}

CDP1802_INLINE void find_code(cdp1802_core *core) {
    const vip_memory *memory = &core->machine->memory;
    const uint32_t pc = cdp1802_r(core, core->p);
    core->pc = pc;
    core->window = (uintptr_t)memory->cells + (uintptr_t)memory->reads[pc / VIP_SECTION];
    core->limit = fast_code_limit(pc);
}

CDP1802_INLINE uint16_t core_pc(const cdp1802_core *core) {
    return (uint16_t)core->pc;
}

CDP1802_INLINE void core_advance_pc(cdp1802_core *core) {
    core->cpu->r[core->p] = (uint32_t)++core->pc;
}

CDP1802_INLINE void core_set_pc_low(cdp1802_core *core, uint8_t low) {
    core->pc = (core->pc & 0xFF00) | low;
    core->cpu->r[core->p] = (uint32_t)core->pc;
}

CDP1802_INLINE void core_set_r(cdp1802_core *core, size_t n, uint32_t value) {
    core->cpu->r[n] = value;
    if (RARELY(n == core->p))
        core->limit = 0; /* the copy is out of date */
}

CDP1802_INLINE uint8_t core_d(const cdp1802_core *core) {
    return core->d;
}

CDP1802_INLINE void core_set_d(cdp1802_core *core, uint8_t d) {
    core->d = d;
}

CDP1802_INLINE uint8_t core_p(const cdp1802_core *core) {
    return (uint8_t)core->p;
}

CDP1802_INLINE void core_set_p(cdp1802_core *core, uint8_t p) {
    core->p = p;
    find_code(core);
}

CDP1802_INLINE uint8_t core_read_code(cdp1802_core *core) {
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): alone, `window` points outside the machine */
    return *(const uint8_t *)(core->window + core->pc);
}

CDP1802_INLINE uint8_t core_read(cdp1802_core *core, uint32_t address) {
    return core->machine->memory.cells[vip_memory_cell(&core->machine->memory, address)];
}

CDP1802_INLINE void core_write(cdp1802_core *core, uint32_t address, uint8_t data) {
    vip_memory *memory = &core->machine->memory;
    if (RARELY(memory->writes[address / VIP_SECTION] == VIP_NO_CELL)) {
        wiring_write(synchronised(core), (uint16_t)address, data);
        stop_for_sound(core);
    } else {
        memory->cells[vip_memory_written_cell(memory, address)] = data;
    }
}

CDP1802_INLINE void core_address(cdp1802_core *core, uint32_t address) {
    (void)core;
    (void)address;
}

CDP1802_INLINE void core_drive(cdp1802_core *core, uint8_t data) {
    (void)core;
    (void)data;
}

CDP1802_INLINE uint8_t core_input(cdp1802_core *core, uint8_t n) {
    core->limit = 0; /* it may change the map, or start the display */
    return wiring_input(synchronised(core), n);
}

CDP1802_INLINE void core_output(cdp1802_core *core, uint8_t n, uint8_t data) {
    if (n == VIP_PORT_KEYPAD) {
        keypad_latch(&core->machine->keypad, data);
    } else {
        wiring_output(synchronised(core), n, data);
        stop_for_sound(core);
    }
}

CDP1802_INLINE bool core_flag(cdp1802_core *core, uint8_t ef) {
    if (ef == VIP_EF_VIDEO)
        return cdp1861_flag_at(beam_of(core) - 1);
    if (ef == VIP_EF_KEYPAD)
        return keypad_poll(&core->machine->keypad);
    return wiring_test_flag(synchronised(core), ef);
}

/* Returns whether the next instruction can follow straight on. */
CDP1802_INLINE bool run_opcode(cdp1802_core *core, uint8_t opcode) {
    const bool q = core->cpu->q;
    core_advance_pc(core);
    core->late += 2;
    cdp1802_execute(core, opcode);
    if (cdp1802_is_long(opcode)) {
        cdp1802_long(core, opcode & 15, true);
        core->late++;
    }
    /* These change the phase against the line, or which requests matter. */
    if (cdp1802_is_long(opcode) || opcode == CDP1802_IDL || opcode == CDP1802_RET)
        stop_here(core);
    if ((opcode == CDP1802_REQ || opcode == CDP1802_SEQ) && core->cpu->q != q)
        stop_for_sound(core);
    return USUALLY(core->late > INT32_MAX && core->pc < core->limit);
}

/* Serves the DMA burst that the CPU has run into, if nothing about it is unusual. */
CDP1802_INLINE bool run_plain_burst(cdp1802_core *core) {
    fast_schedule *schedule = core->schedule;
    const uint32_t burst = schedule->burst;
    const uint32_t address = cdp1802_r(core, 0);
    if (RARELY(beam_of(core) != burst || burst >= schedule->bursts_end ||
               address % VIP_SECTION > VIP_SECTION - CDP1861_LINE_BYTES || core->p == 0 ||
               core->pc >= core->limit))
        return false;
    const vip_memory *memory = &core->machine->memory;
    const size_t line = schedule->line++;
    schedule->sources[line] = (uint16_t)address;
    memcpy(schedule->picture + line * CDP1861_LINE_BYTES,
           memory->cells + vip_memory_cell(memory, address), CDP1861_LINE_BYTES);
    schedule->horizon = schedule->burst = burst + CDP1861_LINE_CYCLES;
    core->cpu->r[0] = (uint16_t)(address + CDP1861_LINE_BYTES);
    core->late = (uint32_t)(CDP1861_LINE_BYTES - CDP1861_LINE_CYCLES);
    return true;
}

CDP1802_INLINE bool is_caught(cdp1802_core *core) {
    const vip_sieve *sieve = core->schedule->sieve;
    return RARELY(sieve_may_catch(sieve, core->pc, core_read_code(core))) &&
           sieve_catches(sieve, core->pc, core_read_code(core), core->cpu->r, core->p,
                         core->cpu->x);
}

/* Notes the next opcode now, in case the one after it is caught. */
CDP1802_INLINE size_t let_through(cdp1802_core *core) {
    return core->machine->cpu.opcode = core_read_code(core);
}

CDP1802_INLINE size_t add_to_trail(cdp1802_core *core) {
    fast_schedule *schedule = core->schedule;
    const size_t opcode = let_through(core);
    *schedule->step++ = (sieve_step){(uint16_t)core->pc, (uint8_t)opcode, core_p(core),
                                     (uint32_t)schedule->clock_at_zero + beam_of(core)};
    return opcode;
}

/* Each opcode has its own copy of run_opcode(), with no decoding left in it, and its own jump to
 * the next, which the host predicts better than a switch's single one. With a sieve those jumps use
 * another table, which leads them all through it; so without one it costs nothing. */
/* clang-format off */
#define SIXTEEN(EACH, i)                                                                           \
    EACH(i##0) EACH(i##1) EACH(i##2) EACH(i##3) EACH(i##4) EACH(i##5) EACH(i##6) EACH(i##7)        \
    EACH(i##8) EACH(i##9) EACH(i##A) EACH(i##B) EACH(i##C) EACH(i##D) EACH(i##E) EACH(i##F)
#define OPCODES(EACH)                                                                              \
    SIXTEEN(EACH, 0x0) SIXTEEN(EACH, 0x1) SIXTEEN(EACH, 0x2) SIXTEEN(EACH, 0x3)                    \
    SIXTEEN(EACH, 0x4) SIXTEEN(EACH, 0x5) SIXTEEN(EACH, 0x6) SIXTEEN(EACH, 0x7)                    \
    SIXTEEN(EACH, 0x8) SIXTEEN(EACH, 0x9) SIXTEEN(EACH, 0xA) SIXTEEN(EACH, 0xB)                    \
    SIXTEEN(EACH, 0xC) SIXTEEN(EACH, 0xD) SIXTEEN(EACH, 0xE) SIXTEEN(EACH, 0xF)
#define LABEL(n) &&opcode_##n,
#define SIFT(n) &&sift,
#define TRAIL(n) &&sift_onto_trail,
#define CODE(n)                                                                                    \
    opcode_##n:                                                                                    \
    if (run_opcode(&core, n))                                                                      \
        goto *labels[core_read_code(&core)];                                                       \
    machine->cpu.opcode = n;                                                                       \
    continue;
/* clang-format on */

#pragma GCC diagnostic ignored "-Wpedantic" /* labels as values, which gcc and clang both have */

/* On a cache line, or else its speed shifts by a tenth with whatever is linked before it. */
__attribute__((aligned(64))) bool fast_run_instructions(fast_schedule *schedule) {
    static const void *const opcodes[] = {OPCODES(LABEL)};
    static const void *const sifted[] = {OPCODES(SIFT)};
    static const void *const trailed[] = {OPCODES(TRAIL)};
    const void *const *const labels = schedule->step ? trailed : schedule->sieve ? sifted : opcodes;
    bool has_passed = true;
    vip *machine = schedule->machine;
    cdp1802_core core = {.cpu = &schedule->cpu,
                         .p = machine->cpu.p,
                         .d = machine->cpu.d,
                         .machine = machine,
                         .schedule = schedule,
                         .late = schedule->beam - schedule->horizon};
    find_code(&core);
    do {
        goto *labels[core_read_code(&core)];
        OPCODES(CODE)
    sift:
        if (!is_caught(&core))
            goto *opcodes[let_through(&core)];
        has_passed = false;
        break;
    sift_onto_trail:
        if (!is_caught(&core))
            goto *opcodes[add_to_trail(&core)];
        has_passed = false;
        break;
    } while (run_plain_burst(&core));
    machine->cpu.p = core_p(&core);
    machine->cpu.d = core.d;
    schedule->beam = beam_of(&core);
    tell_of_bursts(schedule);
    return has_passed;
}
