/* The macros of a source. The first pass collects them, and in every pass a line knows only those
 * above it. */
#ifndef CDP1802_ASM_MACROS_H
#define CDP1802_ASM_MACROS_H

#include "cdp1802/asm/expansion.h"
#include "cdp1802/asm/instruction_set.h"

typedef struct {
    char *parameters, *lines;
    asm_body body; /* its text is `lines` */
} asm_macro;

/* Zeroed, there are none. */
typedef struct {
    symbol_table names; /* in the order of `all` */
    asm_macro *all;
} asm_macros;

/* One that is defined above this line, or NULL. */
const asm_macro *macro_find(const asm_macros *macros, const asm_scope *scope, const char *name);

/* Reads a line with MACRO. NULL if that defines nothing. */
asm_macro *macro_begin(asm_macros *macros, asm_reader *in, const asm_instruction_set *in_force,
                       const asm_line *line);

/* Takes a copy of the body. */
void macro_finish(asm_macro *macro, asm_log *log, asm_body body);

/* Reads the arguments of a line that uses the macro. False if their number is wrong. */
bool macro_match(const asm_macro *macro, asm_log *log, const asm_line *line, asm_slices *parameters,
                 asm_slices *arguments);

void asm_macros_free(asm_macros *macros);

#endif
