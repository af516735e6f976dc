/* The cycles around the present, in full: for the cycle map, the logic analyser and VCD files. */
#ifndef VIP_DEBUG_RECENT_H
#define VIP_DEBUG_RECENT_H

#include "vip/debug/cost.h"
#include "vip/debug/past.h"

typedef enum { USE_FETCH, USE_EXECUTE, USE_IDLE, USE_DMA, USE_INTERRUPT, USE_COUNT } cycle_use;

typedef struct {
    uint64_t clock; /* when it started */
    uint32_t beam;
    cdp1802_cycle bus;
    uint32_t cell; /* of memory, that it read or wrote */
    cycle_use use;
    cost_kind cost;
    bool q;
    uint8_t flags; /* bit 0 is EF1 */
    uint8_t requests;
    uint16_t pc;       /* of the last fetch */
    uint16_t chip8_pc; /* 0 if none is known */
} cycle_record;

typedef LIST_OF(cycle_record) cycle_records;

/* Replaces the records with those between two clocks, as far as the timeline has them. */
void recent_record(vip_timeline *timeline, uint64_t from, uint64_t to, cycle_records *records);

/* The records as a Value Change Dump. */
void recent_write_vcd(const cycle_records *records, double cycles_per_second, FILE *file);

#endif
