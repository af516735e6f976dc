/* Cuts a line of source into tokens. It is meant for the eye, and knows no assembler's grammar. */
#ifndef FRONTEND_UI_DEBUG_SOURCE_SYNTAX_H
#define FRONTEND_UI_DEBUG_SOURCE_SYNTAX_H

#include "cdp1802/asm/source_map.h"
#include "cdp1802/asm/symbols.h"

typedef enum {
    TOKEN_END,
    TOKEN_COMMENT,
    TOKEN_STRING,
    TOKEN_NUMBER,
    TOKEN_LABEL, /* where it is defined */
    TOKEN_KEYWORD,
    TOKEN_NAME,
    TOKEN_SIGN
} token_kind;

typedef struct {
    token_kind kind;
    const char *text;
    size_t length;
} source_token;

/* Zeroed but for the first three, it is at the start of `line`. */
typedef struct {
    const char *line;
    bool is_octo;
    const symbol_table *symbols; /* tells a label with no colon from a mnemonic */
    size_t at;
    bool has_keyword, expects_label;
} tokenizer;

bool syntax_is_octo(const source_map *map, uint32_t file);

/* Blanks are passed over. */
source_token syntax_next(tokenizer *t);

/* The symbol that a token names, or NULL. A local label is looked for under `routine`, if given. */
const symbol *syntax_symbol(const tokenizer *t, source_token token, const symbol *routine);

#endif
