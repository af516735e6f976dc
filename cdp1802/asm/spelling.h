/* Finds the name that a misspelt one was meant to be. Case is ignored. */
#ifndef CDP1802_ASM_SPELLING_H
#define CDP1802_ASM_SPELLING_H

#include "cdp1802/expression.h"

/* Set `written`, leave the rest zero, and offer it each name that would do. */
typedef struct {
    const char *written;
    uint32_t slips;
    char advice[EXPRESSION_MAX_NAME + 20]; /* "; did you mean 'name'?", or empty if none is near */
} asm_spelling;

/* Of names that are equally near, the first is kept. */
void spelling_offer(asm_spelling *spelling, const char *name);

/* Whether so many slips can turn `a` into `b`: a letter added, left out or changed, or two swapped.
 */
bool spelling_is_within(const char *a, const char *b, uint32_t slips);

#endif
