#include "vip/hardware/sieve.h"

#include <string.h>

enum { LONGEST_INSTRUCTION = 3, ACCESSES = SIEVE_READ | SIEVE_WRITE };

void sieve_clear(vip_sieve *sieve) {
    memset(sieve, 0, sizeof *sieve);
}

/* The CPU itself shows how an opcode reaches memory, with each register on a page of its own. */
static void look_for_access(vip_sieve *sieve, uint8_t opcode) {
    const bool is_high = opcode & 8; /* P and X keep clear of N, and of the R2 that MARK uses */
    cdp1802 cpu = {
        .opcode = opcode, .p = is_high ? 4 : 12, .x = is_high ? 5 : 13, .next = CDP1802_DO_EXECUTE};
    for (size_t n = 0; n < 16; n++)
        cpu.r[n] = (uint16_t)(n * VIP_PAGE);
    const cdp1802 before = cpu;
    const cdp1802_cycle cycle = cdp1802_tick(&cpu, &(cdp1802_bus){0});
    const uint8_t n = (uint8_t)(cycle.address / VIP_PAGE);
    if (n == before.p)
        return;
    sieve->operands[opcode] = n == before.x ? SIEVE_BY_X : n;
    sieve->opcodes[opcode] |=
        sieve->accesses & ((cycle.read ? SIEVE_READ : 0) | (cycle.write ? SIEVE_WRITE : 0));
}

static void mark_every(vip_sieve *sieve, size_t step, size_t first, size_t last, uint32_t marks) {
    for (size_t address = first; address <= last && address < first + step; address++)
        for (size_t at = address % step; at < sizeof sieve->addresses; at += step) {
            sieve->addresses[at] |= (uint8_t)marks;
            /* An instruction reads its own bytes. */
            for (size_t back = 1; marks & SIEVE_READ && back < LONGEST_INSTRUCTION; back++)
                sieve->addresses[(uint16_t)(at - back)] |= SIEVE_RUN;
        }
}

void sieve_mark_range(vip_sieve *sieve, uint16_t first, uint16_t last, uint32_t marks) {
    if (marks & ACCESSES & ~(uint32_t)sieve->accesses) {
        sieve->accesses |= marks & ACCESSES;
        for (size_t opcode = 0; opcode < sizeof sieve->opcodes; opcode++)
            look_for_access(sieve, (uint8_t)opcode);
    }
    /* RAM repeats every 4K, and a monitor may be as small as a page. */
    mark_every(sieve, last < VIP_ROM_ADDRESS ? VIP_ONBOARD_RAM : VIP_PAGE, first, last, marks);
}
