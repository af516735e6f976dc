#include "vip/debug/stops.h"

#include <inttypes.h>
#include <string.h>

#include "cdp1802/opcodes.h"
#include "vip/debug/values.h"

static void rebuild_sieve(stop_list *stops) {
    stops->kinds = 0;
    memset(stops->addresses, 0, sizeof stops->addresses);
    for (size_t i = 0; i < stops->all.count; i++) {
        const debug_stop *stop = &stops->all.items[i];
        stops->kinds |= 1U << stop->kind;
        if (stop->kind <= STOP_AT_CHIP8)
            stops->addresses[stop->first % MIRROR_STEP] = true;
    }
}

const debug_stop *stops_add(stop_list *stops, debug_stop stop) {
    if (stops->all.count == STOPS_MAX)
        return NULL;
    stop.number = ++stops->last_number;
    stop.stops_from = stop.first_stopping_hit > 1 ? UINT64_MAX : 0;
    LIST_ADD(stops->all, stop);
    rebuild_sieve(stops);
    return &stops->all.items[stops->all.count - 1];
}

void stops_remove(stop_list *stops, const debug_stop *stop) {
    const size_t index = (size_t)(stop - stops->all.items);
    memmove(stops->all.items + index, stop + 1, (--stops->all.count - index) * sizeof *stop);
    rebuild_sieve(stops);
}

void stops_recount_after(stop_list *stops, uint64_t clock) {
    for (size_t i = 0; i < stops->all.count; i++)
        stops->all.items[i].counted_until = MIN_OF(stops->all.items[i].counted_until, clock);
}

static bool in_sieve(const stop_list *stops, uint16_t address) {
    return stops->addresses[address % MIRROR_STEP];
}

const debug_stop *stops_find(const stop_list *stops, stop_kind kind, uint16_t address) {
    for (size_t i = 0; in_sieve(stops, address) && i < stops->all.count; i++)
        if (stops->all.items[i].kind == kind && stops->all.items[i].first == address)
            return &stops->all.items[i];
    return NULL;
}

stop_scan stops_begin(const vip *machine) {
    return (stop_scan){.view = chip8_recognise(machine), .q = machine->cpu.q};
}

/* A bit for each kind of stop that this cycle could be. */
static uint32_t kinds_of(const stop_list *stops, stop_scan *scan, const vip *machine,
                         const cdp1802_cycle *cycle) {
    const cdp1802 *cpu = &machine->cpu;
    if (cycle->state == CDP1802_S0_FETCH)
        return 0;
    uint32_t kinds = (uint32_t)cycle->write << STOP_ON_WRITE | (uint32_t)(cpu->q != scan->q)
                                                                   << STOP_ON_Q;
    scan->q = cpu->q;
    if (cycle->state == CDP1802_S1_EXECUTE)
        kinds |= (uint32_t)(cycle->read && cpu->opcode != CDP1802_IDL) << STOP_ON_READ |
                 (uint32_t)(cycle->n != 0) << STOP_ON_IO;
    else
        kinds |= 1U << (cycle->state == CDP1802_S2_DMA ? STOP_ON_DMA : STOP_ON_INTERRUPT);
    if (cpu->next == CDP1802_DO_FETCH && in_sieve(stops, cpu->r[cpu->p]))
        kinds |= 1U << STOP_AT_1802;
    if (chip8_at_fetch(&scan->view, cpu))
        kinds |= 1U << STOP_ON_OPCODE | (uint32_t)in_sieve(stops, cpu->r[CHIP8_R_PC])
                                            << STOP_AT_CHIP8;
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

static bool applies(const debug_stop *stop, const vip *machine, const cdp1802_cycle *cycle) {
    const cdp1802 *cpu = &machine->cpu;
    switch (stop->kind) {
    case STOP_AT_1802: /* after a reset the ROM shows at 0000, which nobody means by `break 0` */
        return mirrors_coincide(&machine->memory, stop->first,
                                vip_code_address(machine, cpu->r[cpu->p]));
    case STOP_AT_CHIP8: return mirrors_coincide(&machine->memory, stop->first, cpu->r[CHIP8_R_PC]);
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
        if (!(kinds >> stop->kind & 1) || !applies(stop, machine, cycle) ||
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
    static const char *const commands[STOP_KINDS] = {"break",     "cbreak",   "catch opcode ",
                                                     "watch",     "rwatch",   "catch interrupt",
                                                     "catch dma", "catch io", "catch q"};
    snprintf(text, size, "%s%s", commands[stop->kind], stop->pattern);
    const bool has_range = stop->kind <= STOP_ON_READ && stop->kind != STOP_ON_OPCODE;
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

void stop_explain(const debug_stop *stop, const cdp1802_cycle *cycle, char *text, size_t size) {
    char command[STOP_MAX_CONDITION + 64];
    stop_describe(stop, command, sizeof command);
    snprintf(text, size, "stop %u (%s)", stop->number, command);
    if (stop->kind == STOP_ON_WRITE || stop->kind == STOP_ON_READ)
        text_append(text, size, cycle->write ? ", wrote %02X to %04X" : ", read %02X from %04X",
                    cycle->data, cycle->address);
    else if (stop->kind == STOP_ON_IO)
        text_append(text, size, ", %s %u with %02X", cycle->write ? "INP" : "OUT", cycle->n,
                    cycle->data);
}
