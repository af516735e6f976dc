/* A bare 1802 with 64K of RAM, and switches for its input pins. */
#ifndef TESTS_SUPPORT_CPU_RIG_H
#define TESTS_SUPPORT_CPU_RIG_H

#include "tests/support/machines.h"

typedef struct {
    cdp1802 cpu;
    uint8_t memory[0x10000];
    uint8_t flags; /* bit 0 is EF1 */
    uint8_t requests;
    uint8_t input, output;
} cpu_rig;

/* With the source at 0000, reset and initialised. */
void rig_start(cpu_rig *rig, const char *source);

cdp1802_cycle rig_tick(cpu_rig *rig);

/* Runs cycles, and gives their state digits: "0101". */
const char *rig_states(cpu_rig *rig, size_t cycles);

#endif
