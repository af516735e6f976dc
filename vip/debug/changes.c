#include "vip/debug/changes.h"

#include <stdlib.h>

#include "vip/debug/source_lines.h"
#include "vip/debug/writes.h"

enum { WRITING_CYCLES = 2 }; /* no long instruction writes */

typedef struct {
    uint32_t cell;
    uint8_t mask;
    chip8_view view;
    write_scan writes;
    /* Once one instruction has put a value back, so has any just before that starts with it. */
    bool has_kept_value;
    uint8_t kept_value;
    bool is_keeping; /* the instruction under way is such a one */
} change_search;

static void begin_search(void *context, const vip *machine) {
    change_search *s = context;
    s->writes = writes_begin(machine);
    s->is_keeping = false;
}

static bool is_change(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    change_search *s = context;
    if (s->has_kept_value && chip8_at_fetch(&s->view, &machine->cpu))
        s->is_keeping = (machine->memory.cells[s->cell] & s->mask) == s->kept_value;
    return writes_follow(&s->writes, machine, cycle) & s->mask && !s->is_keeping &&
           vip_memory_written_cell(&machine->memory, cycle->address) == s->cell;
}

/* Whether the 1802 instruction that comes next is the interpreter's, on behalf of CHIP-8's. 8XYN
 * runs one that it has built on the stack. */
static bool is_for_chip8(const debug_names *names, const chip8_view *view, const vip *machine) {
    const uint16_t pc = machine->cpu.r[machine->cpu.p];
    return chip8_has_started(view, machine) && !vip_in_handler(machine) &&
           !source_intact_at(names, machine, pc) &&
           (pc < view->program || pc >= VIP_ROM_ADDRESS || machine->cpu.p == CHIP8_R_STACK);
}

/* From just after a write to the start of the instruction that made it. */
static void go_to_start(vip_timeline *timeline, const debug_names *names) {
    const vip *machine = &timeline->machine;
    timeline_seek(timeline, machine->clock - MIN_OF(machine->clock, WRITING_CYCLES));
    const chip8_view view = chip8_recognise(machine);
    if (!is_for_chip8(names, &view, machine))
        return;
    const past_result fetch = past_chip8_fetch(timeline, NULL, 1, 0);
    if (fetch.found)
        timeline_seek(timeline, fetch.clock);
}

static bool writes_cell(void *cell, const vip *machine, const cdp1802_cycle *cycle) {
    return cycle->write &&
           vip_memory_written_cell(&machine->memory, cycle->address) == *(const uint32_t *)cell;
}

past_result changes_find_write(vip_timeline *timeline, const debug_host *host, uint16_t address) {
    uint32_t cell = vip_memory_stored_cell(&timeline->machine.memory, address);
    vip_sieve *sieve = allocate(1, sizeof *sieve);
    sieve_mark(sieve, address, SIEVE_WRITE);
    const past_result write = past_search(timeline, host,
                                          &(past_query){.matches = writes_cell,
                                                        .context = &cell,
                                                        .sieve = sieve,
                                                        .count = 1,
                                                        .includes_now = true});
    free(sieve);
    return write;
}

past_change changes_find_last(vip_timeline *timeline, const debug_host *host,
                              const debug_names *names, memory_bits bits) {
    const vip *machine = &timeline->machine;
    const uint64_t now = machine->clock;
    change_search search = {.cell = vip_memory_stored_cell(&machine->memory, bits.address),
                            .mask = bits.mask,
                            .view = chip8_recognise(machine)};
    vip_sieve *sieve = allocate(1, sizeof *sieve);
    sieve_mark(sieve, bits.address, SIEVE_WRITE);
    const past_query query = {.matches = is_change,
                              .begin = begin_search,
                              .context = &search,
                              .sieve = sieve,
                              .count = 1,
                              .includes_now = true};
    past_change change = {0};
    while (!change.found && !change.interrupted) {
        const past_result write = past_search(timeline, host, &query);
        change.interrupted = write.interrupted;
        if (!write.found)
            break;
        timeline_seek(timeline, write.clock);
        go_to_start(timeline, names);
        change = (past_change){.start = machine->clock,
                               .written = write.clock,
                               .old = vip_stored(machine, bits.address) & bits.mask,
                               .new = write.cycle.data &bits.mask};
        change.found = change.old != change.new;
        search.has_kept_value = true;
        search.kept_value = change.old;
        sieve_mark(sieve, search.view.fetch, SIEVE_RUN);
    }
    free(sieve);
    timeline_seek(timeline, now);
    return change;
}
