#include "vip/timing/profile_tables.h"

#include <stdlib.h>
#include <string.h>

void summary_subroutine_name(const profile_summary *summary, uint16_t entry,
                             char name[PROFILE_NAME_SIZE]) {
    const symbol *label = symbols_label_at(&summary->names->program, entry);
    if (entry == summary->profile->view.program)
        snprintf(name, PROFILE_NAME_SIZE, "main");
    else if (label)
        snprintf(name, PROFILE_NAME_SIZE, "%s", label->name);
    else
        snprintf(name, PROFILE_NAME_SIZE, "sub_%04X", entry);
}

uint16_t summary_routine(const profile_summary *summary, uint16_t address,
                         char name[PROFILE_NAME_SIZE]) {
    const symbol *routine = names_routine(summary->names, summary->machine, address);
    uint16_t entry = routine ? (uint16_t)routine->value : address;
    while (!routine && entry % VIP_ROM_ADDRESS != 0 && !summary->profile->is_1802_entry[entry])
        entry--;
    if (routine)
        snprintf(name, PROFILE_NAME_SIZE, "%s", routine->name);
    else
        snprintf(name, PROFILE_NAME_SIZE, "code_%04X", entry);
    return entry;
}

/* Rows with an address are told apart by it, and the others by name. */
static profile_row *row_for(profile_rows *rows, int32_t address, const char *name) {
    for (size_t i = rows->count; i-- > 0;)
        if (rows->items[i].address == address &&
            (address >= 0 || strcmp(rows->items[i].name, name) == 0))
            return &rows->items[i];
    LIST_ADD(*rows, (profile_row){.address = address});
    snprintf(rows->items[rows->count - 1].name, sizeof rows->items->name, "%s", name);
    return &rows->items[rows->count - 1];
}

static void add_to(profile_row *row, const cost_sum *cost, uint64_t count, uint64_t missed_frames) {
    row->cost.count += count;
    for (cost_kind kind = 0; kind < COST_KINDS; kind++)
        row->cost.cycles[kind] += cost->cycles[kind];
    row->missed_frames += missed_frames;
}

static void add_site(profile_summary *summary, const profile_site *site) {
    const profiler *p = summary->profile;
    const bool real = site != p->sites.items;
    const cost_sum *cost = &site->cost;
    disasm_line line =
        disasm(p->view.language, site->address,
               (const uint8_t[]){(uint8_t)(site->word >> 8), (uint8_t)site->word, 0});
    const symbol *target =
        line.has_target ? symbols_label_at(&summary->names->program, line.target) : NULL;
    if (target)
        disasm_name_target(&line, target->name);
    add_to(row_for(&summary->tables[BY_OPCODE], -1, site->pattern), cost, cost->count,
           site->missed_frames);
    add_to(row_for(&summary->tables[BY_ADDRESS], real ? site->address : -1,
                   real ? line.text : site->pattern),
           cost, cost->count, site->missed_frames);
    char name[PROFILE_NAME_SIZE];
    summary_subroutine_name(summary, site->subroutine, name);
    profile_row *own = row_for(&summary->tables[BY_SUBROUTINE], real ? site->subroutine : -1,
                               real ? name : site->pattern);
    add_to(own, cost, 0, site->missed_frames);
    if (!real || site->subroutine == p->view.program)
        own->inclusive =
            real ? cost_total(&p->total) - cost_total(&p->sites.items[0].cost) : cost_total(cost);
    if (site->called.count > 0) {
        summary_subroutine_name(summary, site->word & 0xFFF, name);
        profile_row *callee = row_for(&summary->tables[BY_SUBROUTINE], site->word & 0xFFF, name);
        callee->cost.count += site->called.count;
        callee->inclusive += callee->address == p->view.program ? 0 : site->outermost;
    }
    summary->missed_frames += site->missed_frames;
    summary->draws += site->word >> 12 == 0xD ? cost->count : 0;
}

static int by_own_cycles(const void *first, const void *second) {
    const profile_row *a = first;
    const profile_row *b = second;
    if (a->cost.cycles[COST_OWN] != b->cost.cycles[COST_OWN])
        return a->cost.cycles[COST_OWN] > b->cost.cycles[COST_OWN] ? -1 : 1;
    return a->address != b->address ? a->address - b->address : strcmp(a->name, b->name);
}

void summary_make(profile_summary *summary, const profiler *profile, const debug_names *names,
                  const vip *machine) {
    *summary = (profile_summary){.profile = profile, .names = names, .machine = machine};
    for (size_t i = 0; profile->view.recognised && i < profile->sites.count; i++)
        add_site(summary, &profile->sites.items[i]);
    for (uint32_t address = 0; address <= 0xFFFF; address++) {
        const cost_sum *cost = &profile->by_1802_address[address];
        char name[PROFILE_NAME_SIZE];
        if (cost_total(cost) > 0) {
            const uint16_t entry = summary_routine(summary, (uint16_t)address, name);
            add_to(row_for(&summary->tables[BY_ROUTINE], entry, name), cost, cost->count, 0);
        }
    }
    for (profile_table table = 0; table < PROFILE_TABLES; table++)
        if (summary->tables[table].count > 0)
            qsort(summary->tables[table].items, summary->tables[table].count, sizeof(profile_row),
                  by_own_cycles);
    for (size_t i = 0; i < profile->frames.count; i++) {
        const uint32_t count = profile->frames.items[i].instructions;
        summary->fewest_instructions = i ? MIN_OF(summary->fewest_instructions, count) : count;
        summary->most_instructions = MAX_OF(summary->most_instructions, count);
    }
}

void summary_free(profile_summary *summary) {
    for (profile_table table = 0; table < PROFILE_TABLES; table++)
        free(summary->tables[table].items);
}
