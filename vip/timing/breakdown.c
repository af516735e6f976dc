#include "vip/timing/breakdown.h"

#include <stdio.h>
#include <stdlib.h>

/* Code that has run wild fills no more lines than this; its cycles still count. */
enum { MOST_LINES = 600 };

static breakdown_line *line_for(case_breakdown *result, const vip *machine,
                                const debug_names *names, uint16_t address) {
    const uint8_t opcode = machine->cpu.opcode;
    for (size_t i = result->lines.count; i-- > 0;)
        if (result->lines.items[i].address == address && result->lines.items[i].opcode == opcode)
            return &result->lines.items[i];
    if (result->lines.count == MOST_LINES)
        return NULL;
    breakdown_line line = {address, opcode, names_disasm(names, machine, LANGUAGE_1802, address),
                           .first_clock = machine->clock - 1};
    const symbol *routine = names_routine(names, machine, address);
    if (routine) {
        snprintf(line.routine, sizeof line.routine, "%s", routine->name);
        snprintf(line.note, sizeof line.note, "%s", routine->note);
    }
    LIST_ADD(result->lines, line);
    return &result->lines.items[result->lines.count - 1];
}

case_breakdown breakdown_measure(const probe_base *base, const probe_case *setup,
                                 const debug_names *names) {
    vip *machine = allocate(1, sizeof *machine);
    probe_prepare(machine, base, setup);
    case_breakdown result = {.instruction = names_disasm(names, machine, base->view.language,
                                                         machine->cpu.r[CHIP8_R_PC])};
    const uint64_t release = machine->frames + BREAKDOWN_KEY_FRAMES;
    const bool awaits_key = chip8_matches("FX0A", setup->word);
    cost_classifier classifier = {0};
    breakdown_line *line = NULL;
    bool in_monitor = false;
    for (uint32_t i = 0; i < PROBE_PATIENCE && !result.finished; i++) {
        if (machine->frames == release)
            machine->keypad.down = machine->expansion.second_keypad = 0;
        const bool in_fetch_loop = machine->cpu.p == CHIP8_R_FETCH;
        const cdp1802_cycle cycle = vip_tick(machine);
        const cost_kind kind = cost_classify(&classifier, machine, &cycle);
        if (kind == COST_OWN && cycle.state == CDP1802_S0_FETCH) {
            in_monitor = cycle.address >= VIP_ROM_ADDRESS;
            if ((line = line_for(&result, machine, names, cycle.address)))
                line->count++;
            result.fetch_lines += result.work == result.fetch && in_fetch_loop;
        }
        const bool waits = kind == COST_WAIT || (kind == COST_OWN && in_monitor && awaits_key);
        const bool works = kind == COST_OWN && !waits;
        result.work += works;
        result.fetch += works && in_fetch_loop;
        result.waiting += waits;
        result.display += !works && !waits;
        if (line) {
            line->work += works;
            line->waiting += waits;
        }
        result.finished = chip8_at_fetch(&base->view, &machine->cpu);
    }
    free(machine);
    return result;
}
