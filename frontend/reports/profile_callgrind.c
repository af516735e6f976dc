/* The profile for KCachegrind: CHIP-8 subroutines with their calls, or else 1802 routines. */
#include <inttypes.h>

#include "frontend/reports/profile_report.h"

static void print_cost(const cost_sum *cost, FILE *file) {
    fprintf(file, " %" PRIu64, cost_total(cost));
    for (cost_kind kind = 0; kind < COST_KINDS; kind++)
        fprintf(file, " %" PRIu64, cost->cycles[kind]);
    fputc('\n', file);
}

/* Addresses stand in for line numbers too, since some readers show only those. */
static void print_line_cost(uint32_t address, const cost_sum *cost, FILE *file) {
    fprintf(file, "0x%X %u", address, address);
    print_cost(cost, file);
}

static void print_site(const profile_summary *summary, const profile_site *site, FILE *file) {
    char name[PROFILE_NAME_SIZE];
    summary_subroutine_name(summary, site->subroutine, name);
    fprintf(file, "fn=%s\n", site == summary->profile->sites.items ? site->pattern : name);
    print_line_cost(site->address, &site->cost, file);
    if (site->called.count == 0)
        return;
    const uint16_t callee = site->word & 0xFFF;
    summary_subroutine_name(summary, callee, name);
    fprintf(file, "cfn=%s\ncalls=%" PRIu64 " 0x%X %u\n", name, site->called.count, callee, callee);
    print_line_cost(site->address, &site->called, file);
}

void profile_print_callgrind(const profile_summary *summary, const char *title, FILE *file) {
    const profiler *p = summary->profile;
    fprintf(file,
            "# callgrind format\nversion: 1\ncreator: cosmac\ncmd: %s\npositions: instr line\n"
            "events: Cycles Own Waiting Interrupt DMA\nsummary:",
            title);
    print_cost(&p->total, file);
    fputs("\nfl=program\n", file);
    for (size_t i = 0; p->view.recognised && i < p->sites.count; i++)
        print_site(summary, &p->sites.items[i], file);
    for (uint32_t address = 0; !p->view.recognised && address <= 0xFFFF; address++) {
        char name[PROFILE_NAME_SIZE];
        if (cost_total(&p->by_1802_address[address]) == 0)
            continue;
        summary_routine(summary, (uint16_t)address, name);
        fprintf(file, "fn=%s\n", name);
        print_line_cost(address, &p->by_1802_address[address], file);
    }
}
