/* Makes the text that a macro or a REPT stands for. It has as many lines as the body, so that each
 * still has its place in the source. */
#ifndef CDP1802_ASM_EXPANSION_H
#define CDP1802_ASM_EXPANSION_H

#include "cdp1802/asm/line.h"

typedef struct {
    const char *start;
    size_t length;
} asm_slice;

/* Parameters or arguments. More than there is room for are only counted. */
typedef struct {
    asm_slice items[ASM_MAX_PARAMETERS];
    size_t count;
} asm_slices;

typedef struct {
    asm_slice text;       /* whole lines, each with its LF */
    source_place opening; /* the line before them */
} asm_body;

/* Splits at the commas that are outside strings and parentheses. */
void asm_split_list(asm_slices *list, const char *text);

/* Puts each argument in the place of its parameter, and `number` after each `.local` name that the
 * body defines. Strings and comments stay. NULL if the text would be longer than `most`, or memory
 * runs out; else the caller frees it. */
char *asm_expand(const asm_instruction_set *const *sets, asm_slice body,
                 const asm_slices *parameters, const asm_slices *arguments, uint32_t number,
                 size_t most);

/* How a body uses a parameter. */
typedef struct {
    bool is_in_code, is_in_string;
    uint32_t tight_line; /* from 1, one where an operator would take only a part of a sum; or 0 */
} name_use;

name_use asm_use_of(asm_slice name, asm_slice body);

/* Whether an argument has an operator below `*`, between values and outside parentheses. */
bool asm_is_sum(asm_slice argument);

#endif
