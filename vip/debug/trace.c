#include "vip/debug/trace.h"

#include <inttypes.h>

#include "vip/chip8/languages.h"

bool trace_has_failed(const debug_tracer *tracer) {
    for (trace_level level = 0; level < TRACE_LEVELS; level++)
        if (tracer->files[level] && ferror(tracer->files[level]))
            return true;
    return false;
}

static void trace_bus(FILE *file, uint64_t stamp, uint32_t beam, const vip *machine,
                      const cdp1802_cycle *cycle) {
    fprintf(file, "%9" PRIu64 " %3u.%02u S%u %04X ", stamp, beam / CDP1861_LINE_CYCLES,
            beam % CDP1861_LINE_CYCLES, cycle->state, cycle->address);
    if (cycle->driven)
        fprintf(file, "%c %02X", cycle->read ? 'R' : cycle->write ? 'W' : '-', cycle->data);
    else
        fputs("- --", file);
    fprintf(file, " N=%u Q=%u\n", cycle->n, machine->cpu.q);
}

/* A fetch changes only R(P), so the registers are still those from before the instruction. */
static void trace_1802(FILE *file, uint64_t stamp, const vip *machine, uint16_t address) {
    const cdp1802 *cpu = &machine->cpu;
    const uint8_t bytes[] = {cpu->opcode, vip_peek(machine, (uint16_t)(address + 1)),
                             vip_peek(machine, (uint16_t)(address + 2))};
    const disasm_line line = disasm(LANGUAGE_1802, address, bytes);
    fprintf(file, "%9" PRIu64 " %04X %-8s  %-10s  D=%02X DF=%u P=%X X=%X RX=%04X\n", stamp, address,
            line.hex, line.text, cpu->d, cpu->df, cpu->p, cpu->x,
            cpu->x == cpu->p ? address : cpu->r[cpu->x]);
}

static void trace_chip8(FILE *file, uint64_t stamp, const chip8_view *view, const vip *machine) {
    const uint16_t *r = machine->cpu.r;
    const uint16_t word = chip8_word(machine, r[CHIP8_R_PC]);
    fprintf(file, "%9" PRIu64 " %04X %04X V=", stamp, r[CHIP8_R_PC], word);
    for (uint32_t x = 0; x < 16; x++)
        fprintf(file, "%02X ", chip8_register(machine, x));
    fprintf(file, "I=%04X DT=%02X ST=%02X %s\n", r[CHIP8_R_I], r[CHIP8_R_TIMERS] >> 8,
            r[CHIP8_R_TIMERS] & 0xFF,
            disasm(view->language, r[CHIP8_R_PC],
                   (const uint8_t[]){(uint8_t)(word >> 8), (uint8_t)word, 0})
                .text);
}

void trace_resume(debug_tracer *tracer, const chip8_view *view, const vip *machine) {
    tracer->beam = machine->video.beam;
    tracer->at_chip8_fetch = chip8_at_fetch(view, &machine->cpu);
}

void trace_cycle(debug_tracer *tracer, const chip8_view *view, const vip *machine,
                 const cdp1802_cycle *cycle) {
    const uint64_t stamp = vip_cycles(machine) - (vip_cycles(machine) > 0);
    if (tracer->files[TRACE_CHIP8] && tracer->at_chip8_fetch)
        trace_chip8(tracer->files[TRACE_CHIP8], stamp, view, machine);
    if (tracer->files[TRACE_1802] && cycle->state == CDP1802_S0_FETCH)
        trace_1802(tracer->files[TRACE_1802], stamp, machine, cycle->address);
    if (tracer->files[TRACE_BUS])
        trace_bus(tracer->files[TRACE_BUS], stamp, tracer->beam, machine, cycle);
    trace_resume(tracer, view, machine);
}
