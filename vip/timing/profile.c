#include "vip/timing/profile.h"

#include <stdlib.h>

uint64_t cost_total(const cost_sum *sum) {
    return sum->cycles[COST_OWN] + sum->cycles[COST_WAIT] + sum->cycles[COST_INTERRUPT] +
           sum->cycles[COST_DMA];
}

profiler *profiler_create(const vip *machine) {
    profiler *p = allocate(1, sizeof *p);
    p->view = chip8_recognise(machine);
    p->classifier.in_handler = vip_in_handler(machine);
    p->p = UINT8_MAX;
    p->pc = VIP_ROM_ADDRESS; /* for the initialisation cycle */
    LIST_ADD(p->sites, (profile_site){.pattern = "start-up"});
    p->sieve.trail = &p->trail;
    sieve_catch_opcode(&p->sieve, CDP1802_IDL);
    sieve_catch_opcode(&p->sieve, CDP1802_RET);
    if (p->view.recognised)
        sieve_mark(&p->sieve, p->view.fetch, SIEVE_RUN);
    return p;
}

void profiler_free(profiler *p) {
    free(p->sites.items);
    free(p->frames.items);
    free(p);
}

static uint16_t callee_of(const profiler *p, size_t level) {
    return p->sites.items[p->calls[level].site].word & 0xFFF;
}

static void leave_call(profiler *p) {
    const profile_call *call = &p->calls[--p->depth];
    profile_site *site = &p->sites.items[call->site];
    bool recursive = false;
    for (size_t level = 0; level < p->depth; level++)
        recursive |= callee_of(p, level) == callee_of(p, p->depth);
    site->called.count++;
    for (cost_kind kind = 0; kind < COST_KINDS; kind++)
        site->called.cycles[kind] += p->total.cycles[kind] - call->at_entry.cycles[kind];
    site->outermost += recursive ? 0 : cost_total(&p->total) - cost_total(&call->at_entry);
}

/* R2 tells when a call is over, even if the program leaves it by some other way than 00EE. */
static void follow_calls(profiler *p, uint16_t stack) {
    if (p->site != 0 && p->sites.items[p->site].word >> 12 == 2 && p->depth < PROFILE_MAX_DEPTH)
        p->calls[p->depth++] = (profile_call){p->site, (uint16_t)(stack + 2), p->total};
    while (p->depth > 0 && stack >= p->calls[p->depth - 1].stack)
        leave_call(p);
}

static uint32_t find_site(profiler *p, uint16_t address, uint16_t word) {
    const uint16_t subroutine = p->depth ? callee_of(p, p->depth - 1) : p->view.program;
    const char *pattern = NULL;
    for (uint32_t i = p->first_at_address[address]; i; i = p->sites.items[i].next_at_address) {
        const profile_site *site = &p->sites.items[i];
        if (site->subroutine != subroutine)
            continue;
        if (site->word == word)
            return i;
        /* Programs rewrite their own operands; only a call's target makes another site. */
        pattern = pattern ? pattern : chip8_pattern(word, p->view.language);
        if (site->pattern == pattern && word >> 12 != 2)
            return i;
    }
    if (p->sites.count == PROFILE_MAX_SITES)
        return 0;
    LIST_ADD(p->sites, (profile_site){.address = address,
                                      .word = word,
                                      .pattern = chip8_pattern(word, p->view.language),
                                      .subroutine = subroutine,
                                      .next_at_address = p->first_at_address[address]});
    return p->first_at_address[address] = (uint32_t)p->sites.count - 1;
}

/* A profile may begin inside calls that it has not seen being made. */
static void join_calls(profiler *p, const vip *machine) {
    uint16_t returns[PROFILE_MAX_DEPTH];
    const uint16_t stack = machine->cpu.r[CHIP8_R_STACK];
    for (size_t i = chip8_call_stack(machine, stack, returns, PROFILE_MAX_DEPTH); i-- > 0;) {
        const uint16_t call = (uint16_t)(returns[i] - 2);
        p->site = find_site(p, call, chip8_word(machine, call));
        follow_calls(p, (uint16_t)(stack + 2 * i));
    }
    p->site = 0;
}

static void count_instructions(profiler *p, size_t count) {
    p->total.count += count;
    p->frame.instructions = (uint16_t)(p->frame.instructions + count);
    p->sites.items[p->site].cost.count += count;
}

/* All but the count by 1802 address. */
static void count_cycles(profiler *p, cost_kind kind, uint32_t cycles) {
    p->sites.items[p->site].cost.cycles[kind] += cycles;
    p->total.cycles[kind] += cycles;
    p->frame.cycles[kind] = (uint16_t)(p->frame.cycles[kind] + cycles);
}

static void count_1802_fetch(profiler *p, uint16_t pc, bool has_new_p) {
    /* Coming back to a register, it goes on just after a SEP; coming in anew, it is anywhere. */
    if (p->by_1802_address[pc].count++ == 0)
        p->is_1802_entry[pc] = has_new_p && p->by_1802_address[(uint16_t)(pc - 1)].count == 0;
}

static void note_fetch(profiler *p, const vip *machine, const cdp1802_cycle *cycle,
                       cost_kind kind) {
    p->pc = vip_code_address(machine, cycle->address);
    count_1802_fetch(p, p->pc, machine->cpu.p != p->p);
    p->p = machine->cpu.p;
    if (!p->view.recognised && kind == COST_OWN)
        count_instructions(p, 1);
    if (p->view.recognised && cycle->address == p->view.fetch && machine->cpu.p == CHIP8_R_FETCH) {
        const uint16_t address = machine->cpu.r[CHIP8_R_PC];
        if (p->total.count == 0)
            join_calls(p, machine);
        follow_calls(p, machine->cpu.r[CHIP8_R_STACK]);
        p->site = find_site(p, address, chip8_word(machine, address));
        p->has_waited = p->was_interrupted = false;
        count_instructions(p, 1);
    }
}

/* The sieve keeps a gap within one CHIP-8 instruction, and on one side of the handler's edge. */
static void count_gap(profiler *p) {
    const sieve_trail *trail = &p->trail;
    const cost_kind kind = p->classifier.in_handler ? COST_INTERRUPT : COST_OWN;
    const cost_kind idle_kind = p->classifier.in_handler ? COST_INTERRUPT : COST_WAIT;
    sieve_step last = {.address = p->pc, .p = p->p};
    uint32_t clock = trail->from + trail->idle;
    uint32_t work = 0;
    p->by_1802_address[last.address].cycles[idle_kind] += trail->idle;
    for (const sieve_step *step = trail->steps, *end = step + trail->count; step < end; step++) {
        const uint32_t cycles = cdp1802_is_long(step->opcode) ? 3 : 2;
        if (step->clock != clock)
            p->by_1802_address[last.address].cycles[COST_DMA] += step->clock - clock;
        count_1802_fetch(p, step->address, step->p != last.p);
        p->by_1802_address[step->address].cycles[kind] += cycles;
        work += cycles;
        clock = step->clock + cycles;
        last = *step;
    }
    p->by_1802_address[last.address].cycles[COST_DMA] += trail->to - clock;
    p->pc = last.address;
    p->p = last.p;
    p->classifier.idling = trail->idle == trail->to - trail->from;
    count_cycles(p, kind, work);
    count_cycles(p, idle_kind, trail->idle);
    count_cycles(p, COST_DMA, trail->to - trail->from - trail->idle - work);
    if (!p->view.recognised && kind == COST_OWN)
        count_instructions(p, trail->count);
}

bool profiler_watch(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    profiler *p = context;
    if (cycle == &vip_gap) {
        count_gap(p);
        return true;
    }
    const cost_kind kind = cost_classify(&p->classifier, machine, cycle);
    if (cycle->state == CDP1802_S0_FETCH)
        note_fetch(p, machine, cycle, kind);
    profile_site *site = &p->sites.items[p->site];
    if (kind == COST_OWN && p->classifier.idling && !p->has_waited) {
        site->missed_frames += site->word >> 12 == 0xD && p->was_interrupted;
        p->has_waited = true;
    }
    p->was_interrupted |= cycle->state == CDP1802_S3_INTERRUPT;
    count_cycles(p, kind, 1);
    p->by_1802_address[p->pc].cycles[kind]++;
    if (machine->video.beam == 0) {
        LIST_ADD(p->frames, p->frame);
        p->frame = (profile_frame){0};
    }
    return true;
}

void profiler_finish(profiler *p) {
    while (p->depth > 0)
        leave_call(p);
}
