/* One instruction as text that the assembler takes back. */
#ifndef CDP1802_DISASM_H
#define CDP1802_DISASM_H

#include <stdbool.h>
#include <stdint.h>

enum { DISASM_MAX_BYTES = 3 };

typedef struct {
    uint8_t length;
    bool has_target; /* whether the operand is an address */
    uint16_t target;
    char hex[12]; /* the instruction's bytes */
    char text[80];
} disasm_line;

/* `bytes` are the DISASM_MAX_BYTES at `address`. */
disasm_line cdp1802_disasm(uint16_t address, const uint8_t *bytes);

/* Shows the line's target as `name`. */
void disasm_name_target(disasm_line *line, const char *name);

/* These put an operand after the mnemonic, for any instruction set. Numbers are hex. */
void disasm_add_operand(disasm_line *line, const char *operand);
void disasm_add_number(disasm_line *line, const char *prefix, int digits, uint32_t value);
void disasm_add_target(disasm_line *line, int digits, uint32_t target);

#endif
