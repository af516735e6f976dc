/* Warnings for source that may have been written for CHIPPER, the usual CHIP-8 assembler. */
#ifndef VIP_CHIP8_CHIPPER_H
#define VIP_CHIP8_CHIPPER_H

#include "cdp1802/asm/values.h"

extern const asm_rival chipper_rivals[];

void chipper_doubt_number(asm_log *log, const asm_habits *habits, const char *number,
                          bool in_force);
bool chipper_doubt_address(asm_log *log, const asm_habits *habits, uint32_t address);

/* For a shift that names one register, other than V0. */
void chipper_doubt_shift(asm_log *log, const asm_habits *habits, const char *word,
                         const char *operand);

#endif
