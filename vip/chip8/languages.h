/* The assembler and the disassembler, with every language of the VIP. */
#ifndef VIP_CHIP8_LANGUAGES_H
#define VIP_CHIP8_LANGUAGES_H

#include "cdp1802/asm/asm.h"
#include "cdp1802/disasm.h"
#include "vip/chip8/opcodes.h"

/* As asm_assemble(), with an asm_language for each `language`. The set-up's `sets` are ignored. */
assembly *assemble(const asm_setup *setup);

/* `bytes` are the DISASM_MAX_BYTES at `address`. */
disasm_line disasm(asm_language language, uint16_t address, const uint8_t *bytes);

#endif
