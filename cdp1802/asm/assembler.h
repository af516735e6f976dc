/* What the parts of the assembler share. */
#ifndef CDP1802_ASM_ASSEMBLER_H
#define CDP1802_ASM_ASSEMBLER_H

#include "cdp1802/asm/asm.h"

typedef struct {
    const asm_setup *setup;
    assembly *result;
    bool final_pass; /* earlier passes only find the values of symbols */
    asm_language language;
    uint32_t address;
    bool placed; /* whether an ORG, a label or a byte has fixed the address */
    bool ended, abandoned;
    const char *file;
    uint32_t line, statement, include_depth;
    size_t bytes_read;
    char outer_label[EXPRESSION_MAX_NAME]; /* the scope of `.local` labels */

    /* About the current line. */
    const char *at; /* the operands not yet read */
    uint32_t line_address, line_bytes;
    asm_source included; /* to be read next, if it has a text */
    bool failed;
    bool unresolved;   /* a value uses a name that is not defined yet */
    bool looked_ahead; /* a value uses a name that a later line defines */
} assembler;

/* Reports the line's first error, in the final pass. */
void asm_error(assembler *as, const char *format, ...) __attribute__((format(printf, 2, 3)));

void asm_emit(assembler *as, int64_t byte);
void asm_emit_word(assembler *as, int64_t word);

/* Consumes `c` if it comes next. */
bool asm_accept(assembler *as, char c);

int64_t asm_value(assembler *as);

/* A value from `low` to `high`; `what` names it in the error. */
int64_t asm_value_in(assembler *as, int64_t low, int64_t high, const char *what);

/* The symbol that `name` means on this line, or NULL. */
const symbol *asm_symbol(const assembler *as, const char *name);

void asm_define(assembler *as, const char *name, symbol_kind kind, int64_t value, const char *note);

/* 0-15 for V0-VF or a name for one, else -1. */
int32_t asm_v_register(const assembler *as, const char *text);

/* Each takes an upper-case word, with `at` on its operands, and is false if it is not theirs. */
bool asm_directive(assembler *as, const char *word);
bool asm_1802_instruction(assembler *as, const char *word);
bool asm_chip8_instruction(assembler *as, const char *word);

bool asm_is_directive(const char *word);
bool asm_is_chip8_mnemonic(const char *word);

#endif
