/* The words that open, divide and close blocks of lines. None is reserved: where a line makes sense
 * with the word as a name, that is what it is. */
#ifndef CDP1802_ASM_KEYWORDS_H
#define CDP1802_ASM_KEYWORDS_H

#include "cdp1802/asm/spelling.h"

typedef enum {
    KEYWORD_NONE,
    KEYWORD_MACRO,
    KEYWORD_REPT,
    KEYWORD_IF,
    KEYWORD_IFDEF,
    KEYWORD_IFNDEF,
    KEYWORD_ELSEIF,
    KEYWORD_ELSE,
    KEYWORD_ENDIF,
    KEYWORD_ENDR,
    KEYWORD_ENDM,
    KEYWORD_COUNT
} asm_keyword;

typedef struct {
    const char *word;
    asm_keyword opener; /* of the kind of block that it belongs to: MACRO, REPT or IF */
    asm_keyword closer; /* if it opens one */
    bool needs_operand;
} keyword_row;

extern const keyword_row asm_keywords[KEYWORD_COUNT];

/* In any case, and with or without a dot. */
asm_keyword asm_keyword_of(const char *word);

/* Whether other assemblers open, divide or close a conditional with this word. */
bool asm_is_foreign_keyword(const char *word);

void asm_offer_keywords(asm_spelling *spelling);

#endif
