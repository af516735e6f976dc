/* The parts of a source line: label, word, operands, comment. */
#ifndef CDP1802_ASM_LINE_H
#define CDP1802_ASM_LINE_H

#include "cdp1802/asm/asm.h"

enum { ASM_WORD_SIZE = 2 * EXPRESSION_MAX_NAME };

/* A part that is missing is empty. */
typedef struct {
    char text[ASM_MAX_LINE];
    const char *mark, *comment; /* in `text`: the comment, with and without what begins it */
    char code[ASM_MAX_LINE];    /* `text` without the comment and trailing blanks */
    const char *statement;      /* in `code`: what follows the label */
    const char *operands;       /* in `code`: what follows the word, or EQU */
    char label[ASM_WORD_SIZE];
    char word[ASM_WORD_SIZE]; /* the mnemonic or directive, in upper case */
    bool colon, equates;
} asm_line;

/* `length` is below ASM_MAX_LINE. */
void asm_split_line(asm_line *line, const asm_instruction_set *const *sets, const char *text,
                    size_t length);

/* These two read the line again, with its first name as the word or as the label. */
void asm_lead_with_word(asm_line *line);
void asm_lead_with_label(asm_line *line);

static inline bool asm_has_bare_label(const asm_line *line) {
    return line->label[0] && !line->colon && !line->equates;
}

/* Where the comment of a line begins, or else its end. */
const char *asm_find_comment(const char *text);

/* Copies the name that comes next in upper case, and returns what follows it and its blanks. */
const char *asm_read_word(const char *at, char word[ASM_WORD_SIZE]);

/* Whether an upper-case word is a directive, or a mnemonic of any of the sets. */
bool asm_is_operation(const asm_instruction_set *const *sets, const char *word);

/* Whether the line's word is this directive, with or without a dot. */
bool asm_has_directive(const asm_line *line, const char *directive);

#endif
