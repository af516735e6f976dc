/* CHIP-8 and CHIP-8X as the assembler sees them. */
#ifndef VIP_CHIP8_INSTRUCTION_SET_H
#define VIP_CHIP8_INSTRUCTION_SET_H

#include "cdp1802/asm/instruction_set.h"

extern const asm_instruction_set chip8_instruction_set, chip8x_instruction_set;

#endif
