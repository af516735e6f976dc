/* Single-step test cases: one instruction from a seeded state, with all that it touches. */
#ifndef CDP1802_VECTORS_H
#define CDP1802_VECTORS_H

#include <stddef.h>

#include "cdp1802/cpu.h"

enum { VECTOR_MOST_CYCLES = 3 };

typedef struct {
    uint16_t address;
    uint8_t before, after;
} vector_byte;

typedef struct {
    cdp1802 before, after;
    bool flags[4]; /* EF1 to EF4; true is pin low */
    uint8_t input; /* what any port gives */
    vector_byte ram[VECTOR_MOST_CYCLES];
    size_t ram_count;
    cdp1802_cycle cycles[VECTOR_MOST_CYCLES];
    bool q_after[VECTOR_MOST_CYCLES];
    size_t cycle_count;
} cdp1802_vector;

/* The same opcode and number always give the same case. */
cdp1802_vector vector_make(uint8_t opcode, uint32_t number);

#endif
