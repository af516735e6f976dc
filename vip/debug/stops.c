#include "vip/debug/stops.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cdp1802/opcodes.h"
#include "vip/debug/values.h"

void stop_place(debug_stop *stop, const source_map *map, address_list sites) {
    free(stop->sites.items);
    stop->sites = sites;
    stop->is_lost = sites.count == 0;
    if (sites.count > 0)
        stop->first = stop->last = sites.items[0];
    const source_span *span = sites.count > 0 ? source_span_at(map, stop->first) : NULL;
    stop->line = span ? span->place : (source_place){0};
}

void stop_place_at(debug_stop *stop, const source_map *map, uint16_t address) {
    address_list sites = {0};
    LIST_ADD(sites, address);
    stop_place(stop, map, sites);
}

void stop_place_on_line(debug_stop *stop, const source_map *map, source_place line) {
    line.line = line.line ? source_next_code(map, line.file, line.line) : 0;
    stop_place(stop, map, source_sites(map, line.file, line.line));
    stop->anchor = ANCHOR_LINE;
    if (stop->is_lost)
        return;
    stop->line = (source_place){line.file, line.line, 0};
    source_name_line(map, line, stop->where, sizeof stop->where);
}

void stops_changed(stop_list *stops) {
    stops->kinds = 0;
    stops->is_sieve_made = false;
    memset(stops->addresses, 0, sizeof stops->addresses);
    for (size_t i = 0; i < stops->all.count; i++) {
        const debug_stop *stop = &stops->all.items[i];
        stops->kinds |= (uint32_t)stop_is_active(stop) << stop->kind;
        for (size_t j = 0; j < stop->sites.count; j++)
            stops->addresses[stop->sites.items[j] % MIRROR_STEP] = true;
    }
}

void stop_forget_hits(debug_stop *stop) {
    stop->hits = stop->counted_until = 0;
    stop->stops_from = stop->first_stopping_hit > 1 ? UINT64_MAX : 0;
}

const debug_stop *stops_add(stop_list *stops, debug_stop stop) {
    if (stops->all.count == STOPS_MAX) {
        free(stop.sites.items);
        return NULL;
    }
    stop.number = ++stops->last_number;
    stop_forget_hits(&stop);
    LIST_ADD(stops->all, stop);
    stops_changed(stops);
    return &stops->all.items[stops->all.count - 1];
}

void stops_remove(stop_list *stops, const debug_stop *stop) {
    const size_t index = (size_t)(stop - stops->all.items);
    free(stop->sites.items);
    memmove(stops->all.items + index, stop + 1, (--stops->all.count - index) * sizeof *stop);
    stops_changed(stops);
}

void stops_free(stop_list *stops) {
    for (size_t i = 0; i < stops->all.count; i++)
        free(stops->all.items[i].sites.items);
    free(stops->all.items);
    *stops = (stop_list){0};
}

void stops_recount_after(stop_list *stops, uint64_t clock) {
    for (size_t i = 0; i < stops->all.count; i++)
        stops->all.items[i].counted_until = MIN_OF(stops->all.items[i].counted_until, clock);
}

static bool may_be_site(const stop_list *stops, uint16_t address) {
    return stops->addresses[address % MIRROR_STEP];
}

const debug_stop *stops_find(const stop_list *stops, stop_kind kind, uint16_t address) {
    for (size_t i = 0; may_be_site(stops, address) && i < stops->all.count; i++) {
        const debug_stop *stop = &stops->all.items[i];
        for (size_t j = 0; j < stop->sites.count; j++)
            if (stop->sites.items[j] == address && stop->kind <= kind)
                return stop;
    }
    return NULL;
}

const debug_stop *stops_on_line(const stop_list *stops, const source_map *map, uint32_t file,
                                uint32_t line) {
    for (size_t i = 0; line && i < stops->all.count; i++) {
        const debug_stop *stop = &stops->all.items[i];
        if (source_is_within(map, stop->line, file, line))
            return stop;
    }
    return NULL;
}

void stops_resume(const stop_list *stops, stop_scan *scan, vip_timeline *timeline) {
    const vip *machine = &timeline->machine;
    scan->view = chip8_recognise(machine);
    scan->q = machine->cpu.q;
    scan->writes = writes_begin(machine);
    if (stops->kinds >> STOP_ON_CHANGE & 1 && (!scan->clock || scan->clock != machine->clock))
        scan->registers = registers_begin(timeline, &scan->view);
}

/* A change of memory is a write, and the end of a CHIP-8 instruction is not. */
static bool follow_changes(stop_scan *scan, const vip *machine, const cdp1802_cycle *cycle) {
    scan->clock = machine->clock;
    return writes_follow(&scan->writes, machine, cycle) ||
           registers_follow(&scan->registers, &scan->view, machine, cycle);
}

/* A bit for each kind of stop that this cycle could be. */
static uint32_t kinds_of(const stop_list *stops, stop_scan *scan, const vip *machine,
                         const cdp1802_cycle *cycle) {
    const cdp1802 *cpu = &machine->cpu;
    const bool changes = stops->kinds >> STOP_ON_CHANGE & 1 && follow_changes(scan, machine, cycle);
    if (cycle->state == CDP1802_S0_FETCH)
        return 0;
    uint32_t kinds = (uint32_t)cycle->write << STOP_ON_WRITE | (uint32_t)changes << STOP_ON_CHANGE |
                     (uint32_t)(cpu->q != scan->q) << STOP_ON_Q;
    scan->q = cpu->q;
    if (cycle->state == CDP1802_S1_EXECUTE)
        kinds |= (uint32_t)(cycle->read && cpu->opcode != CDP1802_IDL) << STOP_ON_READ |
                 (uint32_t)(cycle->n != 0) << STOP_ON_IO;
    else
        kinds |= 1U << (cycle->state == CDP1802_S2_DMA ? STOP_ON_DMA : STOP_ON_INTERRUPT);
    if (cpu->next == CDP1802_DO_FETCH && may_be_site(stops, cpu->r[cpu->p]))
        kinds |= 1U << STOP_AT_1802;
    if (chip8_at_fetch(&scan->view, cpu)) {
        kinds |= 1U << STOP_ON_OPCODE;
        if (may_be_site(stops, cpu->r[CHIP8_R_PC]))
            kinds |= 1U << STOP_AT_CHIP8 | 1U << STOP_AT_1802;
    }
    return kinds;
}

/* A byte is watched through all its mirrors. */
static bool touches(const debug_stop *stop, const vip *machine, const cdp1802_cycle *cycle) {
    const uint32_t base = stop->of_v_registers ? chip8_v_address(machine, 0) : 0;
    const uint32_t first = base + stop->first;
    const uint32_t span = (uint32_t)stop->last - stop->first;
    const uint32_t cell = cycle->write ? vip_memory_written_cell(&machine->memory, cycle->address)
                                       : vip_memory_cell(&machine->memory, cycle->address);
    return cycle->address - first <= span ||
           mirrors_show_cell(&machine->memory, first, first + span, cell);
}

bool stop_is_ahead(stop_kind kind, const address_list *sites, const chip8_view *view,
                   const vip *machine) {
    const cdp1802 *cpu = &machine->cpu;
    /* After a reset the ROM shows at 0000, which nobody means by `break 0`. */
    const uint16_t pc = vip_code_address(machine, cpu->r[cpu->p]);
    for (size_t i = 0; i < sites->count; i++)
        if ((kind == STOP_AT_1802 && mirrors_coincide(&machine->memory, sites->items[i], pc)) ||
            (chip8_at_fetch(view, cpu) &&
             mirrors_coincide(&machine->memory, sites->items[i], cpu->r[CHIP8_R_PC])))
            return true;
    return false;
}

static bool changes_registers(const debug_stop *stop, const register_scan *registers) {
    return memcmp(registers->before + stop->first, registers->after + stop->first,
                  stop->last + 1U - stop->first) != 0;
}

static bool applies(const debug_stop *stop, const stop_scan *scan, const vip *machine,
                    const cdp1802_cycle *cycle) {
    const cdp1802 *cpu = &machine->cpu;
    switch (stop->kind) {
    case STOP_AT_1802:
    case STOP_AT_CHIP8: return stop_is_ahead(stop->kind, &stop->sites, &scan->view, machine);
    case STOP_ON_CHANGE:
        return stop->of_v_registers ? !cycle->write && changes_registers(stop, &scan->registers)
                                    : cycle->write && touches(stop, machine, cycle);
    case STOP_ON_OPCODE:
        return chip8_matches(stop->pattern, chip8_word(machine, cpu->r[CHIP8_R_PC]));
    case STOP_ON_WRITE:
    case STOP_ON_READ: return touches(stop, machine, cycle);
    case STOP_ON_IO: return cycle->n >= stop->first && cycle->n <= stop->last;
    default: return true;
    }
}

/* One that cannot be worked out, as after a division by zero, stops. */
static bool condition_holds(const debug_names *names, const debug_stop *stop, const vip *machine) {
    const char *text = stop->condition;
    int64_t value = 0;
    vip_error unused;
    return !*text || !value_evaluate(names, machine, &text, &value, &unused) || value != 0;
}

const debug_stop *stops_check(stop_list *stops, const debug_names *names, stop_scan *scan,
                              const vip *machine, const cdp1802_cycle *cycle, bool counting) {
    const uint32_t kinds = kinds_of(stops, scan, machine, cycle) & stops->kinds;
    const debug_stop *found = NULL;
    for (size_t i = 0; kinds && i < stops->all.count; i++) {
        debug_stop *stop = &stops->all.items[i];
        if (!(kinds >> stop->kind & 1) || !stop_is_active(stop) ||
            !applies(stop, scan, machine, cycle) ||
            (scan->passes_marks && stop->anchor == ANCHOR_MARK) ||
            !condition_holds(names, stop, machine))
            continue;
        if (counting && machine->clock > stop->counted_until) {
            stop->counted_until = machine->clock;
            if (++stop->hits >= stop->first_stopping_hit)
                stop->stops_from = MIN_OF(stop->stops_from, machine->clock);
        }
        if (!found && machine->clock >= stop->stops_from)
            found = stop;
    }
    return found;
}

void stop_describe(const debug_stop *stop, char *text, size_t size) {
    static const char *const commands[STOP_KINDS] = {
        "break",  "cbreak",          "catch opcode ", "watch",    "rwatch",
        "change", "catch interrupt", "catch dma",     "catch io", "catch q"};
    snprintf(text, size, "%s%s", stop->anchor == ANCHOR_MARK ? ":breakpoint" : commands[stop->kind],
             stop->pattern);
    const bool is_in_words = stop->anchor >= ANCHOR_LINE || stop->is_lost;
    const bool has_range =
        stop->kind <= STOP_ON_CHANGE && stop->kind != STOP_ON_OPCODE && !is_in_words;
    if (is_in_words)
        text_append(text, size, " %s%s%s", stop->where, *stop->where_last ? " " : "",
                    stop->where_last);
    if (has_range)
        text_append(text, size, stop->of_v_registers ? " v%X" : " %04X", stop->first);
    if (has_range && stop->last > stop->first)
        text_append(text, size, stop->of_v_registers ? " v%X" : " %04X", stop->last);
    if (stop->kind == STOP_ON_IO && stop->first == stop->last)
        text_append(text, size, " %u", stop->first);
    if (stop->first_stopping_hit > 1)
        text_append(text, size, " hit %" PRIu64, stop->first_stopping_hit);
    if (stop->condition[0])
        text_append(text, size, " if %s", stop->condition);
}

static void explain_registers(const debug_stop *stop, const register_scan *registers, char *text,
                              size_t size) {
    for (uint32_t x = stop->first; x <= stop->last; x++)
        if (registers->before[x] != registers->after[x])
            text_append(text, size, ", V%X changed from %02X to %02X", x, registers->before[x],
                        registers->after[x]);
}

void stop_explain(const debug_stop *stop, const stop_scan *scan, const cdp1802_cycle *cycle,
                  char *text, size_t size) {
    char command[STOP_MAX_TEXT];
    stop_describe(stop, command, sizeof command);
    snprintf(text, size, "stop %u (%s)", stop->number, command);
    if (stop->kind == STOP_ON_WRITE || stop->kind == STOP_ON_READ)
        text_append(text, size, cycle->write ? ", wrote %02X to %04X" : ", read %02X from %04X",
                    cycle->data, cycle->address);
    else if (stop->kind == STOP_ON_CHANGE && stop->of_v_registers)
        explain_registers(stop, &scan->registers, text, size);
    else if (stop->kind == STOP_ON_CHANGE)
        text_append(text, size, ", %04X changed from %02X to %02X", cycle->address,
                    scan->writes.old, cycle->data);
    else if (stop->kind == STOP_ON_IO)
        text_append(text, size, ", %s %u with %02X", cycle->write ? "INP" : "OUT", cycle->n,
                    cycle->data);
}
