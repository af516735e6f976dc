/* What the parts of the assembler share. */
#ifndef CDP1802_ASM_ASSEMBLER_H
#define CDP1802_ASM_ASSEMBLER_H

#include "cdp1802/asm/asm.h"

/* How the source as a whole is written, as counts of lines or of numbers. It decides whether text
 * that is right in our language may have been meant for another assembler. */
typedef struct {
    uint32_t colon_labels, bare_labels;
    uint32_t flush_instructions, indented_instructions; /* of those without a label */
    uint32_t flush_directives;                          /* with operands */
    uint32_t dot_comments;
    uint32_t prose_comments; /* after a `;`, and not starting like a statement */
    uint32_t hash_numbers, hash_numbers_with_letters;
    uint32_t dollar_numbers, dollar_numbers_beyond_binary;
    uint32_t other_hex_numbers; /* 0xFF and 0FFh */
    uint32_t percent_numbers;
    uint32_t alignments;
} asm_habits;

/* CHIPPER writes hex with `#` alone, and has neither our `%` nor our ALIGN. */
static inline bool asm_may_be_chipper(const asm_habits *habits) {
    return habits->hash_numbers && !habits->dollar_numbers_beyond_binary &&
           !habits->other_hex_numbers && !habits->percent_numbers && !habits->alignments;
}

/* SB-Assembler writes hex with `$`, and puts `#` before decimal numbers. */
static inline bool asm_may_be_sb(const asm_habits *habits) {
    return habits->hash_numbers && !habits->hash_numbers_with_letters && habits->dollar_numbers &&
           !habits->other_hex_numbers;
}

typedef struct {
    const asm_setup *setup;
    asm_habits *habits; /* complete after the first pass */
    assembly *result;
    bool first_pass;
    bool final_pass; /* earlier passes only find the values of symbols */
    asm_language language;
    uint32_t address;
    bool placed; /* whether an ORG, a label or a byte has fixed the address */
    bool ended, abandoned;
    bool told_of_padding;
    const char *file;
    uint32_t line, statement, include_depth;
    size_t bytes_read, bytes_past_end;
    char outer_label[EXPRESSION_MAX_NAME]; /* the scope of `.local` labels */

    /* About the current line. */
    const char *at; /* the operands not yet read */
    uint32_t line_address, line_bytes;
    asm_source included; /* to be read next, if it has a text */
    bool failed, warned;
    bool uses_address; /* a value uses `$` */
    bool unresolved;   /* a value uses a name that is not defined yet */
    bool looked_ahead; /* a value uses a name that a later line defines */
} assembler;

/* Reports the line's first error, in the final pass. */
void asm_error(assembler *as, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Likewise its first warning: the line assembles, but perhaps not to what its author meant. */
void asm_warn(assembler *as, const char *format, ...) __attribute__((format(printf, 2, 3)));

void asm_emit(assembler *as, int64_t byte);
void asm_emit_word(assembler *as, int64_t word);

/* Consumes `c` if it comes next. */
bool asm_accept(assembler *as, char c);

int64_t asm_value(assembler *as);

/* A value that is only tested, and so cannot change the bytes. */
bool asm_condition(assembler *as);

/* A value from `low` to `high`; `what` names it in the error. */
int64_t asm_value_in(assembler *as, int64_t low, int64_t high, const char *what);

/* The symbol that `name` means on this line, or NULL. */
const symbol *asm_symbol(const assembler *as, const char *name);

void asm_define(assembler *as, const char *name, symbol_kind kind, int64_t value, const char *note);

/* The number of R0-RF or R10-R15 (likewise for V), else -1. */
int32_t asm_register_number(const char *name, char letter);

/* 0-15 for V0-VF or a name for one, else -1. */
int32_t asm_v_register(const assembler *as, const char *text);

/* Each takes an upper-case word, with `at` on its operands, and is false if it is not theirs. */
bool asm_directive(assembler *as, const char *word);
bool asm_1802_instruction(assembler *as, const char *word);
bool asm_chip8_instruction(assembler *as, const char *word);

bool asm_is_directive(const char *word);
bool asm_is_chip8_mnemonic(const char *word);

#endif
