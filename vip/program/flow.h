/* Judges whether bytes read as CHIP-8 from a given address, by following their jumps and calls on
 * paper. Nothing is run. */
#ifndef VIP_PROGRAM_FLOW_H
#define VIP_PROGRAM_FLOW_H

#include "vip/chip8/opcodes.h"
#include "vip/program/bytes.h"

enum { CHIP8_START = 0x200 };

typedef struct {
    uint32_t instructions;
    uint32_t before_fault;        /* how many were reached before the first fault */
    uint32_t faults;              /* words that are no instruction, and jumps out of the program */
    uint32_t targets;             /* jumps, calls and values of I that point into it */
    uint16_t super_chip, xo_chip; /* one reachable opcode of that machine, or 0 */
    uint16_t empty_sprite;        /* a reachable DXY0, or 0 */
    uint32_t draws, empty_draws;
} chip8_flow;

/* Whether it goes a long way without a fault, or never meets one and leads somewhere on purpose. */
static inline bool flow_is_convincing(chip8_flow flow) {
    return flow.before_fault >= 20 || (flow.faults == 0 && flow.targets > 0);
}

typedef enum { FLOW_THROUGH_FOREIGN, FLOW_STOP_AT_FOREIGN, FLOW_STOP_AT_CHOICE } flow_rule;

/* Takes the program's first byte to lie at `base`. */
chip8_flow flow_follow(const program_bytes *program, uint32_t base, asm_language language,
                       flow_rule rule);

/* The same from another entry, through foreign opcodes. */
chip8_flow flow_follow_from(const program_bytes *program, uint32_t base, uint32_t entry,
                            asm_language language);

/* Sets `starts` for each instruction that can be reached from `entry`, with the bytes where they
 * are. */
void flow_mark_instructions(const program_bytes *program, uint32_t entry, asm_language language,
                            bool *starts);

#endif
