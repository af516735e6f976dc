#include "vip/debug/source_lines.h"

#include "vip/debug/mirrors.h"

static bool is_intact(const source_map *map, const source_span *span, const vip *machine) {
    for (uint32_t at = span->address; at < span->address + span->size; at++)
        if (vip_stored(machine, (uint16_t)at) != map->bytes[at])
            return false;
    return true;
}

const source_span *source_intact_at(const debug_names *names, const vip *machine,
                                    uint16_t address) {
    const source_span *span = source_span_at(&names->source, address);
    for (uint32_t at = address % MIRROR_STEP; !span && at < VIP_ROM_ADDRESS; at += MIRROR_STEP)
        if (source_span_at(&names->source, (uint16_t)at) &&
            mirrors_coincide(&machine->memory, (uint16_t)at, address))
            span = source_span_at(&names->source, (uint16_t)at);
    return span && is_intact(&names->source, span, machine) ? span : NULL;
}

source_position source_position_of(const debug_names *names, const vip *machine,
                                   const debug_place *place) {
    const source_span *native = source_intact_at(names, machine, place->pc);
    if (native || !place->in_chip8)
        return (source_position){native, LANGUAGE_1802, place->pc};
    return (source_position){source_intact_at(names, machine, place->chip8_pc),
                             place->view.language, place->chip8_pc};
}

bool source_is_ahead(const debug_names *names, const chip8_view *view, const vip *machine,
                     source_position *position) {
    const cdp1802 *cpu = &machine->cpu;
    if (cpu->next != CDP1802_DO_FETCH)
        return false;
    const uint16_t pc = vip_code_address(machine, cpu->r[cpu->p]);
    *position = (source_position){source_intact_at(names, machine, pc), LANGUAGE_1802, pc};
    if (position->span || !chip8_at_fetch(view, cpu))
        return position->span || !view->recognised;
    const uint16_t chip8_pc = cpu->r[CHIP8_R_PC];
    *position =
        (source_position){source_intact_at(names, machine, chip8_pc), view->language, chip8_pc};
    return chip8_pc < view->prologue || chip8_pc >= view->program;
}

void source_mark_instructions(const debug_names *names, const chip8_view *view, vip_sieve *sieve) {
    if (!view->recognised) {
        sieve_catch_every_opcode(sieve);
        return;
    }
    sieve_mark(sieve, view->fetch, SIEVE_RUN);
    for (size_t i = 0; i < names->source.span_count; i++) {
        const source_span *span = &names->source.spans[i];
        for (uint32_t at = span->address; at < span->address + span->size; at++)
            sieve_mark(sieve, (uint16_t)at, SIEVE_RUN);
    }
}

source_place source_standing_for(const source_map *map, const source_span *span) {
    const source_span *before = span;
    while (before > map->spans && (--before)->is_data) {
    }
    source_place place = span->place;
    while (place.call != 0 && (before == span || before->is_data ||
                               !source_is_in_call(map, before->place, place.call)))
        place = source_caller(map, place);
    return place;
}
