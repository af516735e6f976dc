/* One instruction, of the 1802 or of CHIP-8, as text that the assembler takes back. */
#ifndef CDP1802_DISASM_H
#define CDP1802_DISASM_H

#include "vip/chip8/opcodes.h"

enum { DISASM_MAX_BYTES = 3 };

typedef struct {
    uint8_t length;
    bool has_target; /* whether the operand is an address */
    uint16_t target;
    char hex[12]; /* the instruction's bytes */
    char text[80];
} disasm_line;

/* `bytes` are the DISASM_MAX_BYTES at `address`. */
disasm_line disasm(asm_language language, uint16_t address, const uint8_t *bytes);

/* Shows the line's target as `name`. */
void disasm_name_target(disasm_line *line, const char *name);

#endif
