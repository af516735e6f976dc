#include "vip/debug/recent.h"

#include "cdp1802/opcodes.h"
#include "vip/hardware/wiring.h"

typedef struct {
    cycle_records *records;
    chip8_view view;
    cost_classifier classifier;
    bool reset_latch;
    cycle_record next; /* what is known before a cycle runs */
} recording;

static void look_ahead(recording *r, const vip *machine) {
    r->next.clock = machine->clock;
    r->next.beam = machine->video.beam;
    r->reset_latch = machine->memory.reset_latch;
    r->next.flags = 0;
    for (uint8_t ef = 1; ef <= 4; ef++)
        r->next.flags |= (uint8_t)(vip_flag(machine, ef) << (ef - 1));
    r->next.requests = wiring_requests(machine);
    if (chip8_at_fetch(&r->view, &machine->cpu))
        r->next.chip8_pc = machine->cpu.r[CHIP8_R_PC];
}

static void begin(void *context, const vip *machine) {
    recording *r = context;
    r->view = chip8_recognise(machine);
    r->next = (cycle_record){.pc = machine->cpu.r[machine->cpu.p]};
    r->classifier = (cost_classifier){.in_handler = vip_in_handler(machine)};
    if (chip8_has_started(&r->view, machine))
        r->next.chip8_pc = (uint16_t)(machine->cpu.r[CHIP8_R_PC] - 2); /* right during a key wait */
    look_ahead(r, machine);
}

static bool record(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    static const cycle_use uses[] = {USE_FETCH, USE_EXECUTE, USE_DMA, USE_INTERRUPT};
    recording *r = context;
    cycle_record *now = &r->next;
    now->bus = *cycle;
    now->cell =
        cycle->write
            ? vip_memory_written_cell(&machine->memory, cycle->address)
            : vip_memory_stored_cell(&machine->memory,
                                     cycle->address | (r->reset_latch ? VIP_ROM_ADDRESS : 0));
    now->use = cycle->state == CDP1802_S1_EXECUTE && machine->cpu.opcode == CDP1802_IDL
                   ? USE_IDLE
                   : uses[cycle->state];
    now->cost = cost_classify(&r->classifier, machine, cycle);
    now->q = machine->cpu.q;
    if (now->use == USE_FETCH)
        now->pc = vip_code_address(machine, cycle->address);
    LIST_ADD(*r->records, *now);
    look_ahead(r, machine);
    return true;
}

void recent_record(vip_timeline *timeline, uint64_t from, uint64_t to, cycle_records *records) {
    records->count = 0;
    past_replay(timeline, from, to, begin, record, &(recording){.records = records});
}
