/* Reads the values among a line's operands. */
#ifndef CDP1802_ASM_VALUES_H
#define CDP1802_ASM_VALUES_H

#include "cdp1802/asm/habits.h"
#include "cdp1802/asm/scope.h"

/* Another assembler, for which a source may have been written. */
typedef struct {
    const char *name;
    expression_reading reading;
    const char *advice;
    bool is_sb;          /* it counts only where asm_may_be_sb() */
    bool has_our_blocks; /* it writes macros and conditionals as we do */
} asm_rival;

typedef struct {
    asm_log *log;
    asm_scope *scope;
    const asm_habits *habits;
    const asm_rival *rivals;
    bool hex_by_default;
    const char *at;        /* the operands not yet read */
    uint32_t line_address; /* the value of `$` */
    bool uses_address;     /* a value uses `$` */
    bool unresolved;       /* a value uses a name that is not defined yet */
    bool looked_ahead;     /* a value uses a name that a later line defines */
} asm_reader;

/* Consumes `c` if it comes next. */
bool asm_accept(asm_reader *in, char c);

int64_t asm_value(asm_reader *in);

/* A value that is only tested, and so cannot change the bytes. */
bool asm_condition(asm_reader *in);

/* One that is tested to choose between lines. */
bool asm_truth(asm_reader *in);

/* Reports what is left of the operands, if anything is. */
void asm_expect_end(asm_reader *in);

/* A value from `low` to `high`; `what` names it in the error. */
int64_t asm_value_in(asm_reader *in, int64_t low, int64_t high, const char *what);

/* How many of a number's digits to quote in a warning: 0 if they are the same in any base. */
int asm_ambiguous_digits(const char *digits);

#endif
