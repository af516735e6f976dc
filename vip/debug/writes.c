#include "vip/debug/writes.h"

#include <string.h>

#include "cdp1802/opcodes.h"

enum { STR = 0x50, MARK = 0x79 };

static uint8_t endangered_byte(const vip *machine) {
    const cdp1802 *cpu = &machine->cpu;
    const uint8_t n = (cpu->opcode & 0xF0) == STR ? cpu->opcode & 15
                      : cpu->opcode == MARK       ? 2
                                                  : cpu->x;
    const uint32_t cell = vip_memory_written_cell(&machine->memory, cpu->r[n]);
    return cell < VIP_MAX_RAM ? machine->memory.cells[cell] : 0;
}

write_scan writes_begin(const vip *machine) {
    return (write_scan){.endangered = endangered_byte(machine)};
}

uint8_t writes_follow(write_scan *scan, const vip *machine, const cdp1802_cycle *cycle) {
    if (cycle->state == CDP1802_S0_FETCH)
        scan->endangered = endangered_byte(machine);
    if (!cycle->write || vip_memory_written_cell(&machine->memory, cycle->address) >= VIP_MAX_RAM)
        return 0;
    scan->old = scan->endangered;
    return scan->old ^ cycle->data;
}

static void read_registers(register_scan *scan, const vip *machine) {
    memcpy(scan->before, scan->after, sizeof scan->before);
    for (uint32_t x = 0; x < COUNT_OF(scan->after); x++)
        scan->after[x] = chip8_register(machine, x);
}

static bool is_in_fetch_loop(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    (void)context;
    (void)cycle;
    return machine->cpu.p == CHIP8_R_FETCH;
}

register_scan registers_begin(vip_timeline *timeline, const chip8_view *view) {
    const vip *machine = &timeline->machine;
    const uint64_t now = machine->clock;
    register_scan scan = {0};
    if (chip8_has_started(view, machine) && machine->cpu.p != CHIP8_R_FETCH) {
        const past_result between =
            past_search(timeline, NULL,
                        &(past_query){.matches = is_in_fetch_loop,
                                      .count = 1,
                                      .farthest = PAST_LONGEST_CHIP8_INSTRUCTION});
        timeline_seek(timeline, between.found ? between.clock : now);
    }
    read_registers(&scan, machine);
    timeline_seek(timeline, now);
    return scan;
}

bool registers_follow(register_scan *scan, const chip8_view *view, const vip *machine,
                      const cdp1802_cycle *cycle) {
    const bool ends = cycle->state == CDP1802_S1_EXECUTE &&
                      machine->cpu.opcode == (CDP1802_SEP | CHIP8_R_FETCH) &&
                      chip8_has_started(view, machine);
    if (ends)
        read_registers(scan, machine);
    return ends;
}
