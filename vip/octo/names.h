/* What the names in an Octo program stand for. Unlike the assembler's, they keep their case and
 * may hold any character. */
#ifndef VIP_OCTO_NAMES_H
#define VIP_OCTO_NAMES_H

#include "cdp1802/asm/spelling.h"
#include "cdp1802/asm/symbols.h"
#include "vip/base/util.h"

enum { OCTO_NAME_BUCKETS = 4096 };

typedef enum { NAME_UNDEFINED, NAME_LABEL, NAME_CONSTANT, NAME_CALCULATED } value_kind;

/* A name may be a value, a register and a macro all at once. The indexes count from 1. */
typedef struct octo_name {
    const char *text;
    value_kind kind;
    double value;
    bool is_called;              /* it has been a statement by itself */
    bool is_given;               /* from outside the source */
    bool is_doubtful;            /* an error has touched it, so its uses make no more */
    bool is_alias, is_realiased; /* the latter if it has named more than one register */
    uint8_t alias;
    size_t macro;
    uint32_t calls, letters; /* of that macro so far, and in its alphabets */
    size_t last_use;         /* of a label that is still to come */
    struct octo_name *next_in_bucket, *next;
} octo_name;

/* Zeroed, it is empty. */
typedef struct {
    octo_name *first, *last; /* in the order of their first mention */
    octo_name *buckets[OCTO_NAME_BUCKETS];
} octo_names;

/* NULL if it has never been mentioned. */
octo_name *octo_name_find(const octo_names *names, const char *text);

/* Finds or adds. The text has to outlast the names. */
octo_name *octo_name_add(octo_names *names, const char *text);

/* Offers each name that is one of these things; Octo's own words are in words.h. */
typedef enum { AS_VALUE = 1, AS_REGISTER = 2, AS_MACRO = 4, AS_WORD = 8 } name_roles;
void octo_names_offer(const octo_names *names, uint32_t roles, asm_spelling *spelling);

/* Adds a name as the debugger can read it, with `_` for each odd character, unless that is taken.
 */
void symbols_add_octo(symbol_table *table, const char *text, symbol_kind kind, uint32_t value);
const symbol *symbols_find_octo(const symbol_table *table, const char *text);

void octo_names_free(octo_names *names);

#endif
