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

/* Ways in which assemblers read the same text. Only the first is ours; the others serve to find the
 * expressions whose value depends on that. */
typedef enum {
    READ_AS_C,
    READ_BYTES_LAST,   /* HIGH, LOW, .1 and .0 take a whole sum */
    READ_TRUE_AS_ONES, /* a comparison gives -1 */
    READ_BITS_LAST,    /* &, |, ^ and the shifts share a level below the comparisons */
    READ_BITS_FIRST,   /* the shifts and & come before + and - */
    READ_LEFT_TO_RIGHT,
    READ_ANGLES_AS_SHIFTS, /* < and > shift; &, | and ^ share a level, and % is below it */
    READING_COUNT
} expression_reading;

typedef struct {
    expression_reading reading;
    bool hex_by_default;
    void *context;
    /* False if there is no such name. `$` and `*` as a value ask for the name "$". */
    bool (*lookup)(void *context, const char *name, int64_t *value);
    bool has_marked_names; /* `@name` is allowed, and is looked up with its `@` */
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

/* The length of the letters, digits and underscores that `text` starts with. */
size_t expression_word_length(const char *text);

/* Compares without regard to case. */
bool names_equal(const char *a, const char *b);

const char *skip_blanks(const char *text);

#endif
