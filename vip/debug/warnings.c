#include "vip/debug/warnings.h"

#include <inttypes.h>
#include <stdlib.h>

#include "cdp1802/opcodes.h"

typedef enum {
    WARN_LONG = 1,
    WARN_STACK = 2,
    WARN_INTERPRETER = 4,
    WARN_UNINITIALISED = 8,
    WARN_EMPTY_SPRITE = 16
} warning_kind;

enum { IRX = 0x60, OUT_1 = 0x61 };

struct warning_memory {
    /* The clock of each byte's first write, plus one; 0 for never. Clocks hold when going back. */
    uint64_t first_write[VIP_MAX_RAM];
    uint64_t seen_until;
    uint8_t given[0x10000]; /* kinds, by the address blamed */
    uint16_t pc, chip8_pc;
};

void warnings_free(debug_warnings *warnings) {
    free(warnings->memory);
    warnings->memory = NULL;
}

void warnings_reset(debug_warnings *warnings, uint32_t loaded_size) {
    warnings_free(warnings);
    warnings->loaded_size = loaded_size;
}

static struct warning_memory *memory_of(debug_warnings *warnings) {
    if (!warnings->memory)
        warnings->memory = allocate(1, sizeof *warnings->memory);
    return warnings->memory;
}

void warnings_initialised(debug_warnings *warnings, uint32_t cell, uint64_t clock) {
    uint64_t *first = cell < VIP_MAX_RAM ? &memory_of(warnings)->first_write[cell] : NULL;
    if (first && (*first == 0 || *first > clock + 1))
        *first = clock + 1;
}

static bool note_cycle(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    debug_warnings *warnings = context;
    if (cycle->write)
        warnings_initialised(warnings, vip_memory_written_cell(&machine->memory, cycle->address),
                             machine->clock);
    warnings->memory->seen_until = MAX_OF(warnings->memory->seen_until, machine->clock);
    return true;
}

static void note_past_writes(debug_warnings *warnings, vip_timeline *timeline) {
    vip_sieve *sieve = allocate(1, sizeof *sieve);
    sieve_mark_range(sieve, 0, UINT16_MAX, SIEVE_WRITE);
    past_sift(timeline, warnings->memory->seen_until, timeline->machine.clock, sieve, note_cycle,
              warnings);
    free(sieve);
}

void warnings_resume(debug_warnings *warnings, vip_timeline *timeline) {
    if (warnings->mode == WARNINGS_OFF)
        return;
    struct warning_memory *memory = memory_of(warnings);
    const uint64_t now = timeline->machine.clock;
    if (memory->seen_until >= now)
        return;
    if (timeline_start(timeline) > memory->seen_until) /* anything may have been written by then */
        warnings->loaded_size = VIP_MAX_RAM;
    else
        note_past_writes(warnings, timeline);
    const debug_place place = past_place(timeline);
    memory->pc = place.pc;
    memory->chip8_pc = place.chip8_pc;
    memory->seen_until = now;
}

static bool warn(debug_warnings *warnings, const chip8_view *view, const vip *machine,
                 warning_kind kind, const char *what) {
    struct warning_memory *memory = warnings->memory;
    const bool blames_chip8 = chip8_has_started(view, machine) &&
                              (memory->pc < view->program || memory->pc >= VIP_ROM_ADDRESS ||
                               machine->cpu.p == CHIP8_R_STACK);
    const uint16_t culprit = blames_chip8 ? memory->chip8_pc : memory->pc;
    if (memory->given[culprit] & kind)
        return false;
    memory->given[culprit] |= (uint8_t)kind;
    char line[DEBUG_MAX_LINE];
    snprintf(line, sizeof line, "cycle %" PRIu64 ", %s at %04X: %s", vip_cycles(machine),
             blames_chip8 ? "CHIP-8" : "1802", culprit, what);
    warnings->host->say(warnings->host->context, DEBUG_WARNING, line);
    return true;
}

static bool is_uninitialised(const debug_warnings *warnings, const vip *machine, uint32_t cell) {
    if (cell >= VIP_MAX_RAM || cell < warnings->loaded_size)
        return false;
    const uint64_t first = warnings->memory->first_write[cell];
    return first == 0 || first > machine->clock + 1;
}

/* IDL, IRX, OUT 1 and the long skips put a byte on the bus that nothing uses. */
static bool uses_data(const cdp1802 *cpu, const cdp1802_cycle *cycle) {
    const bool skips = cdp1802_is_long(cpu->opcode) && (cpu->opcode & 4);
    return cycle->state == CDP1802_S0_FETCH ||
           (cycle->state == CDP1802_S1_EXECUTE && cycle->read && !skips &&
            cpu->opcode != CDP1802_IDL && cpu->opcode != IRX && cpu->opcode != OUT_1);
}

static bool stack_is_out(const debug_warnings *warnings, const chip8_view *view, const vip *machine,
                         const cdp1802_cycle *cycle) {
    const uint16_t r2 = machine->cpu.r[2];
    if (warnings->stack_top) /* a push, whether it moves R2 first or afterwards */
        return cycle->write && machine->cpu.p != 2 && (uint16_t)(cycle->address - r2) <= 1 &&
               machine->cpu.x == 2 &&
               (cycle->address < warnings->stack_floor || cycle->address > warnings->stack_top);
    /* An interrupt takes two more bytes. */
    return chip8_at_fetch(view, &machine->cpu) &&
           (r2 < chip8_stack_floor(view, machine) + 2 || r2 > chip8_stack_top(view, machine));
}

bool warnings_check(debug_warnings *warnings, const chip8_view *view, const vip *machine,
                    const cdp1802_cycle *cycle) {
    const cdp1802 *cpu = &machine->cpu;
    char text[120];
    bool warned = false;
    if (cycle->state == CDP1802_S0_FETCH) {
        warnings->memory->pc = cycle->address;
        /* A display handler needs one before its first DMA. */
        const bool aligns_handler =
            !cpu->ie &&
            cdp1861_within(machine->video.beam, CDP1861_INTERRUPT_LINE, CDP1861_FIRST_LINE);
        if (cdp1802_is_long(cpu->opcode) && machine->video.on && !aligns_handler)
            warned |= warn(
                warnings, view, machine, WARN_LONG,
                "a 3-cycle instruction with the display on shortens a line, and the picture jumps");
    }
    if (uses_data(cpu, cycle) &&
        is_uninitialised(warnings, machine, vip_memory_cell(&machine->memory, cycle->address))) {
        snprintf(text, sizeof text,
                 "a read of uninitialised memory at %04X, which on a real VIP holds noise",
                 cycle->address);
        warned |= warn(warnings, view, machine, WARN_UNINITIALISED, text);
    }
    if (cycle->write && chip8_has_started(view, machine) &&
        vip_memory_written_cell(&machine->memory, cycle->address) < view->program) {
        snprintf(text, sizeof text, "a write into the interpreter, at %04X", cycle->address);
        warned |= warn(warnings, view, machine, WARN_INTERPRETER, text);
    }
    if (stack_is_out(warnings, view, machine, cycle)) {
        snprintf(text, sizeof text, "the stack has left its area: R2 is %04X", cpu->r[2]);
        warned |= warn(warnings, view, machine, WARN_STACK, text);
    }
    if (chip8_at_fetch(view, cpu)) {
        const uint16_t pc = warnings->memory->chip8_pc = cpu->r[CHIP8_R_PC];
        if (view->language != LANGUAGE_SUPER_CHIP && vip_peek(machine, pc) >> 4 == 0xD &&
            (vip_peek(machine, pc + 1) & 15) == 0)
            warned |= warn(warnings, view, machine, WARN_EMPTY_SPRITE,
                           "DXY0 draws nothing on a VIP; SUPER-CHIP draws 16 by 16 pixels");
    }
    note_cycle(warnings, machine, cycle);
    return warned;
}
