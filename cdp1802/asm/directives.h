/* The words that steer a pass. EQU, which needs its label, is in statement.c. */
#ifndef CDP1802_ASM_DIRECTIVES_H
#define CDP1802_ASM_DIRECTIVES_H

#include "cdp1802/asm/instruction_set.h"

typedef struct {
    const asm_setup *setup;
    asm_reader *in;
    asm_output *out;
    uint32_t language;
    uint32_t include_depth;
    asm_source included; /* to be read after this line, if it has a text */
    bool ended;          /* this file */
    bool abandoned;      /* every file */
} asm_course;

/* Whether an upper-case word is a directive even in the first column. INCBIN may be a label there.
 */
bool asm_is_directive(const char *word);

/* Obeys an upper-case word. False if it is no directive. */
bool asm_directive(asm_course *course, const char *word);

void asm_offer_directives(asm_spelling *spelling);

#endif
