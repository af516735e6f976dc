/* Value Change Dump, for GTKWave and PulseView. Buses are written bit by bit, since PulseView
 * reads nothing wider. Pins have their electrical levels: those named with an n are active low. */
#include <math.h>

#include "vip/debug/recent.h"

static const struct {
    const char *name;
    uint32_t width;
} groups[] = {{"SC", 2},   {"nMRD", 1},  {"nMWR", 1}, {"N", 3},   {"Q", 1},
              {"nINT", 1}, {"nDMAO", 1}, {"nEF", 4},  {"BUS", 8}, {"A", 16}};

enum { GROUPS = COUNT_OF(groups), FLAGS_GROUP = 7, CYCLE_ID = '!', FIRST_ID = '%' };

static void read_pins(const cycle_record *r, uint32_t pins[GROUPS]) {
    const cdp1802_cycle *bus = &r->bus;
    const uint32_t values[GROUPS] = {bus->state,
                                     !bus->read,
                                     !bus->write,
                                     bus->n,
                                     r->q,
                                     !(r->requests & CDP1802_INTERRUPT),
                                     !(r->requests & CDP1802_DMA_OUT),
                                     r->flags ^ 15U,
                                     bus->driven ? bus->data : VIP_UNDRIVEN,
                                     bus->address};
    for (size_t i = 0; i < GROUPS; i++)
        pins[i] = values[i];
}

static void write_header(FILE *file) {
    fprintf(file, "$version cosmac $end\n$timescale 10 ns $end\n$scope module cdp1802 $end\n");
    fprintf(file, "$var wire 1 %c CYCLE $end\n", CYCLE_ID);
    int id = FIRST_ID;
    for (size_t i = 0; i < GROUPS; i++)
        for (uint32_t bit = 0; bit < groups[i].width; bit++) {
            fprintf(file, "$var wire 1 %c %s", id++, groups[i].name);
            if (groups[i].width > 1)
                fprintf(file, "%u", bit + (i == FLAGS_GROUP));
            fputs(" $end\n", file);
        }
    fputs("$upscope $end\n$enddefinitions $end\n", file);
}

void recent_write_vcd(const cycle_records *records, double cycles_per_second, FILE *file) {
    const double ticks = 1e8 / cycles_per_second;
    uint32_t old[GROUPS] = {0};
    write_header(file);
    for (size_t cycle = 0; cycle < records->count; cycle++) {
        uint32_t pins[GROUPS];
        read_pins(&records->items[cycle], pins);
        fprintf(file, "#%lld\n1%c\n", llround((double)cycle * ticks), CYCLE_ID);
        int id = FIRST_ID;
        for (size_t i = 0; i < GROUPS; old[i] = pins[i], i++)
            for (uint32_t bit = 0; bit < groups[i].width; bit++, id++)
                if (cycle == 0 || (pins[i] ^ old[i]) >> bit & 1)
                    fprintf(file, "%u%c\n", pins[i] >> bit & 1, id);
        fprintf(file, "#%lld\n0%c\n", llround(((double)cycle + 0.5) * ticks), CYCLE_ID);
    }
    fprintf(file, "#%lld\n", llround((double)records->count * ticks));
}
