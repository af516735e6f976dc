#include "cdp1802/asm/scope.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { FULL_NAME_SIZE = 4 * EXPRESSION_MAX_NAME };

/* What follows a register's letter. */
static int32_t register_number(const char *name) {
    if (!isxdigit((unsigned char)name[1]))
        return -1;
    if (name[2] == '\0')
        return (int32_t)strtol(name + 1, NULL, 16);
    return name[1] == '1' && name[2] >= '0' && name[2] <= '5' && !name[3] ? name[2] - '0' + 10 : -1;
}

int32_t asm_1802_register(const char *name) {
    return toupper((unsigned char)name[0]) == 'R' ? register_number(name) : -1;
}

static int32_t other_register(const asm_scope *scope, const char *name) {
    const int32_t letter = toupper((unsigned char)name[0]) - 'A';
    return letter >= 0 && letter < 26 && scope->register_letters >> letter & 1
               ? register_number(name)
               : -1;
}

static void full_name(const asm_scope *scope, const char *name, char full[FULL_NAME_SIZE]) {
    snprintf(full, FULL_NAME_SIZE, "%s%s", name[0] == '.' ? scope->outer_label : "", name);
}

const symbol *asm_symbol(const asm_scope *scope, const char *name) {
    char full[FULL_NAME_SIZE];
    full_name(scope, name, full);
    const symbol *found = symbols_find(scope->own, full);
    return found || !scope->known ? found : symbols_find(scope->known, full);
}

void asm_define(asm_scope *scope, asm_log *log, const char *name, symbol_kind kind, int64_t value,
                const char *note) {
    /* Sources for other assemblers often begin with `R0 EQU 0`. */
    const int32_t number = asm_1802_register(name);
    if (number >= 0 && number == value && kind == SYMBOL_CONSTANT)
        return;
    if (number >= 0 || other_register(scope, name) >= 0) {
        asm_error(log, "'%s' is the name of a register", name);
        return;
    }
    char full[FULL_NAME_SIZE];
    full_name(scope, name, full);
    symbol *defined = symbols_add(scope->own, full);
    if (!defined) {
        asm_error(log, "at most %d names of up to %d characters fit, and '%.70s' does not",
                  SYMBOLS_MAX, EXPRESSION_MAX_NAME - 1, full);
    } else if (defined->statement && defined->statement != scope->statement) {
        const bool is_given = defined->statement == scope->given_at;
        asm_error(log, "'%s' is already defined%s", full,
                  is_given ? " by -D; a default goes between IFNDEF and ENDIF" : "");
    } else {
        defined->statement = scope->statement;
        defined->kind = kind;
        defined->value = value;
        snprintf(defined->note, sizeof defined->note, "%s", note);
    }
}

int32_t asm_register(const asm_scope *scope, const char *name) {
    const symbol *alias = asm_symbol(scope, name);
    if (alias && alias->kind == SYMBOL_REGISTER)
        return (int32_t)alias->value;
    return other_register(scope, name);
}

void asm_offer_names(const asm_scope *scope, asm_spelling *spelling) {
    const size_t outer = strlen(scope->outer_label);
    for (uint32_t i = 0; i < scope->own->count; i++) {
        const char *name = scope->own->all[i].name;
        if (strncmp(name, scope->outer_label, outer) == 0 && name[outer] == '.')
            spelling_offer(spelling, name + outer);
        spelling_offer(spelling, name);
    }
    for (uint32_t i = 0; scope->known && i < scope->known->count; i++)
        spelling_offer(spelling, scope->known->all[i].name);
}

void asm_mark_used(asm_scope *scope, const char *name) {
    char full[FULL_NAME_SIZE];
    full_name(scope, name, full);
    symbol *own = symbols_find(scope->own, full);
    if (own)
        own->used = true;
}
