/* Judges whether bytes read as CHIP-8 from a given address, by following their jumps and calls on
 * paper. Nothing is run. */
#ifndef VIP_PROGRAM_FLOW_H
#define VIP_PROGRAM_FLOW_H

#include "cdp1802/chip8_opcodes.h"
#include "vip/program/bytes.h"

typedef struct {
    uint32_t instructions;
    uint32_t before_fault;        /* how many were reached before the first fault */
    uint32_t faults;              /* words that are no instruction, and jumps out of the program */
    uint32_t targets;             /* jumps, calls and values of I that point into it */
    uint16_t super_chip, xo_chip; /* one reachable opcode of that machine, or 0 */
} chip8_flow;

typedef enum { FLOW_THROUGH_FOREIGN, FLOW_STOP_AT_FOREIGN, FLOW_STOP_AT_CHOICE } flow_rule;

/* Takes the program's first byte to lie at `base`. */
chip8_flow flow_follow(const program_bytes *program, uint32_t base, asm_language language,
                       flow_rule rule);

/* Sets `starts` for each instruction that can be reached from `entry`, with the bytes where they
 * are. */
void flow_mark_instructions(const program_bytes *program, uint32_t entry, asm_language language,
                            bool *starts);

#endif
