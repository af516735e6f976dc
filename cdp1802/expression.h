/* Integer expressions with C's operators, for the assembler and for debuggers.
 *
 * Numbers: 255, $FF, 0xFF, 0FFh, %1010, 'A'. `#` marks the base that is not the default.
 * Bytes of a word: HIGH x, LOW x, >x, <x, x.1, x.0, A.1(x), A.0(x). Memory: [address].
 */
#ifndef CDP1802_EXPRESSION_H
#define CDP1802_EXPRESSION_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { EXPRESSION_MAX_NAME = 64, EXPRESSION_MAX_DEPTH = 64 };

typedef struct {
    bool hex_by_default;
    void *context;
    /* False if there is no such name. `$` and `*` as a value ask for the name "$". */
    bool (*lookup)(void *context, const char *name, int64_t *value);
    uint8_t (*peek)(void *context, uint16_t address); /* may be NULL */
} expression_scope;

typedef struct {
    int64_t value;
    const char *end; /* the first character after the expression and its blanks */
    char error[160]; /* empty on success */
} expression;

/* Evaluates as much of `text` as forms an expression. */
expression expression_evaluate(const expression_scope *scope, const char *text);

/* The length of the name that `text` starts with: `loop`, `.local` or `outer.local`. */
size_t expression_name_length(const char *text);

/* Compares without regard to case. */
bool names_equal(const char *a, const char *b);

const char *skip_blanks(const char *text);

#endif
