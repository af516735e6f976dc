#include "vip/debug/calls.h"

#include <stdlib.h>

#include "cdp1802/opcodes.h"

enum { LONGEST_CALL_FROM_R0 = 2 * VIP_CYCLES_PER_SECOND };

bool sep_is_ahead(const vip *machine) {
    const uint8_t opcode = vip_peek(machine, machine->cpu.r[machine->cpu.p]);
    return machine->cpu.next == CDP1802_DO_FETCH && opcode >> 4 == CDP1802_SEP >> 4 &&
           (opcode & 15) != machine->cpu.p;
}

static bool is_away_from_r0(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    (void)context;
    return cycle->state == CDP1802_S0_FETCH || machine->cpu.p != 0;
}

/* Only what follows can tell, so a copy of the machine runs ahead. */
bool sep_leaves_start_up(const vip *machine) {
    if (machine->cpu.p != 0)
        return false;
    vip *ahead = allocate(1, sizeof *ahead);
    *ahead = *machine;
    const uint64_t end = ahead->clock + LONGEST_CALL_FROM_R0;
    bool is_away = true;
    while (is_away && ahead->clock < end && !ahead->video.on)
        is_away = vip_watch(ahead, end, is_away_from_r0, NULL);
    free(ahead);
    return is_away;
}

/* A subroutine that is to be called again branches back to a SEP just before its entry. */
static bool is_exit_before_entry(const vip *machine, uint16_t sep) {
    for (uint16_t at = (uint16_t)(sep + 1); (at + 1) / VIP_PAGE == sep / VIP_PAGE;) {
        const uint8_t opcode = vip_peek(machine, at);
        const cdp1802_instruction *instruction = cdp1802_decode(opcode);
        if (instruction->operand == CDP1802_SHORT_TARGET &&
            vip_peek(machine, (uint16_t)(at + 1)) == (uint8_t)sep)
            return true;
        at = (uint16_t)(at + cdp1802_length(instruction));
    }
    return false;
}

typedef struct {
    uint8_t from, to;
    uint16_t address; /* of the last SEP between them */
} handover;

static bool is_handover(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    const handover *h = context;
    return cycle->state == CDP1802_S0_FETCH && machine->cpu.p == h->from &&
           cycle->data == (CDP1802_SEP | h->to);
}

static bool was_last_handover(vip_timeline *timeline, const debug_host *host, handover h) {
    vip_sieve *sieve = allocate(1, sizeof *sieve);
    sieve_catch_opcode(sieve, CDP1802_SEP | h.to);
    const past_result last = past_search(
        timeline, host,
        &(past_query){.matches = is_handover, .context = &h, .sieve = sieve, .count = 1});
    free(sieve);
    return last.found && last.cycle.address == h.address;
}

bool sep_is_return(vip_timeline *timeline, const debug_host *host) {
    const vip *machine = &timeline->machine;
    const uint8_t p = machine->cpu.p;
    const uint16_t here = machine->cpu.r[p];
    const uint8_t n = vip_peek(machine, here) & 15;
    const chip8_view view = chip8_recognise(machine);
    if (chip8_has_started(&view, machine) && (p == CHIP8_R_FETCH || n == CHIP8_R_FETCH))
        return n == CHIP8_R_FETCH;

    /* R(n) has to rest just after the SEP that last came here from it, or after its arguments. */
    handover h = {.from = n, .to = p, .address = (uint16_t)(machine->cpu.r[n] - 1)};
    for (size_t i = 0;
         i < MOST_INLINE_BYTES / 4 && vip_peek(machine, h.address) != (CDP1802_SEP | p); i++)
        h.address--;
    if (vip_peek(machine, h.address) != (CDP1802_SEP | p))
        return false;
    if (!was_last_handover(timeline, host, h))
        return false;
    /* That SEP may itself have been a return. Main programs tend to run in low registers. */
    return !is_exit_before_entry(machine, h.address) ||
           (n < p && is_exit_before_entry(machine, here));
}
