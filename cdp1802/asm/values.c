/* Names and values within a source line. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cdp1802/asm/assembler.h"

enum { FULL_NAME_SIZE = 4 * EXPRESSION_MAX_NAME };

/* The number of R0-RF or R10-R15 (likewise for V), else -1. */
static int32_t register_number(const char *name, char letter) {
    if (toupper((unsigned char)name[0]) != letter || !isxdigit((unsigned char)name[1]))
        return -1;
    if (name[2] == '\0')
        return (int32_t)strtol(name + 1, NULL, 16);
    return name[1] == '1' && name[2] >= '0' && name[2] <= '5' && !name[3] ? name[2] - '0' + 10 : -1;
}

static void full_name(const assembler *as, const char *name, char full[FULL_NAME_SIZE]) {
    snprintf(full, FULL_NAME_SIZE, "%s%s", name[0] == '.' ? as->outer_label : "", name);
}

const symbol *asm_symbol(const assembler *as, const char *name) {
    char full[FULL_NAME_SIZE];
    full_name(as, name, full);
    const symbol *found = symbols_find(&as->result->symbols, full);
    return found || !as->setup->known ? found : symbols_find(as->setup->known, full);
}

void asm_define(assembler *as, const char *name, symbol_kind kind, int64_t value,
                const char *note) {
    /* Sources for other assemblers often begin with `R0 EQU 0`. */
    const int32_t number = register_number(name, 'R');
    if (number >= 0 && number == value && kind == SYMBOL_CONSTANT)
        return;
    if (number >= 0 || register_number(name, 'V') >= 0) {
        asm_error(as, "'%s' is the name of a register", name);
        return;
    }
    char full[FULL_NAME_SIZE];
    full_name(as, name, full);
    symbol *defined = symbols_add(&as->result->symbols, full);
    if (!defined) {
        asm_error(as, "at most %d names of up to %d characters fit, and '%.70s' does not",
                  SYMBOLS_MAX, EXPRESSION_MAX_NAME - 1, full);
    } else if (defined->statement && defined->statement != as->statement) {
        asm_error(as, "'%s' is already defined", full);
    } else {
        defined->statement = as->statement;
        defined->kind = kind;
        defined->value = value;
        snprintf(defined->note, sizeof defined->note, "%s", note);
    }
}

int32_t asm_v_register(const assembler *as, const char *text) {
    const symbol *alias = asm_symbol(as, text);
    if (alias && alias->kind == SYMBOL_V_REGISTER)
        return (int32_t)alias->value;
    return register_number(text, 'V');
}

static bool lookup(void *context, const char *name, int64_t *value) {
    assembler *as = context;
    *value = name[0] == '$' ? (int64_t)as->line_address : register_number(name, 'R');
    if (*value >= 0)
        return true;
    const symbol *found = asm_symbol(as, name);
    if (!found && as->setup->hex_by_default && asm_v_register(as, name) < 0)
        return false; /* it may be a number */
    as->unresolved |= !found;
    as->looked_ahead |= !found || (found->statement > as->statement && !as->setup->known);
    if (asm_v_register(as, name) >= 0)
        asm_error(as, "'%s' is a register, where a number is needed", name);
    *value = found ? found->value : 1;
    /* An unknown name must not cut the line short: it takes as many bytes in every pass. */
    if (!found)
        asm_error(as, "unknown name '%s'", name);
    return true;
}

bool asm_accept(assembler *as, char c) {
    as->at = skip_blanks(as->at);
    const bool found = *as->at == c;
    as->at += found;
    return found;
}

int64_t asm_value(assembler *as) {
    const expression_scope scope = {
        .hex_by_default = as->setup->hex_by_default, .context = as, .lookup = lookup};
    const expression value = expression_evaluate(&scope, as->at);
    as->at = value.end;
    if (value.error[0]) {
        asm_error(as, "%s", value.error);
        as->at += strcspn(as->at, ",");
    }
    return value.value;
}

int64_t asm_value_in(assembler *as, int64_t low, int64_t high, const char *what) {
    const int64_t value = asm_value(as);
    if (value >= low && value <= high)
        return value;
    asm_error(as, "%s must be from %" PRId64 " to %" PRId64 ", not %" PRId64, what, low, high,
              value);
    return high;
}
