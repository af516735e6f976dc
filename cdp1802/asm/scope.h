/* What a name means on the current line: a symbol, a `.local` label or a register. */
#ifndef CDP1802_ASM_SCOPE_H
#define CDP1802_ASM_SCOPE_H

#include "cdp1802/asm/output.h"
#include "cdp1802/asm/spelling.h"

typedef struct {
    symbol_table *own;
    const symbol_table *known;             /* from outside the source; may be NULL */
    uint32_t register_letters;             /* besides R, a bit for each; bit 0 is A */
    uint32_t statement;                    /* a count of the lines so far */
    uint32_t given_at;                     /* the `statement` of the set-up's constants, or 0 */
    char outer_label[EXPRESSION_MAX_NAME]; /* to which `.local` labels belong */
} asm_scope;

/* NULL if there is none. */
const symbol *asm_symbol(const asm_scope *scope, const char *name);

void asm_define(asm_scope *scope, asm_log *log, const char *name, symbol_kind kind, int64_t value,
                const char *note);
/* Offers every name that would do on this line. */
void asm_offer_names(const asm_scope *scope, asm_spelling *spelling);

void asm_mark_used(asm_scope *scope, const char *name);

/* The number of R0-RF or R10-R15, else -1. These count as plain numbers. */
int32_t asm_1802_register(const char *name);

/* Likewise for another instruction set's register, or a name for one. These do not. */
int32_t asm_register(const asm_scope *scope, const char *name);

#endif
