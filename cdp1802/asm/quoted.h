/* Strings: "text" or 'text', in which a doubled quote stands for one, and E"text\n", which also has
 * C's escapes. */
#ifndef CDP1802_ASM_QUOTED_H
#define CDP1802_ASM_QUOTED_H

#include "cdp1802/asm/values.h"

typedef struct {
    char bytes[ASM_MAX_LINE]; /* with a NUL after them */
    size_t length;
    bool has_escapes; /* it is an E string */
    bool is_ascii;    /* as it was written */
} asm_string;

/* Steps over one word, one string or else one character, but not past the end. */
const char *asm_skip_token(const char *at);

/* Skips blanks. One character in single quotes is a value, and no string. */
bool asm_at_string(asm_reader *in);

bool asm_read_string(asm_reader *in, asm_string *string);

/* Warns of a string whose bytes depend on the assembler. */
void asm_doubt_string(asm_reader *in, const asm_string *string);

#endif
