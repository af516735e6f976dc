/* Names and values within a source line. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cdp1802/asm/assembler.h"

enum { FULL_NAME_SIZE = 4 * EXPRESSION_MAX_NAME };

int32_t asm_register_number(const char *name, char letter) {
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
    const int32_t number = asm_register_number(name, 'R');
    if (number >= 0 && number == value && kind == SYMBOL_CONSTANT)
        return;
    if (number >= 0 || asm_register_number(name, 'V') >= 0) {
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
    return asm_register_number(text, 'V');
}

static void mark_used(assembler *as, const char *name) {
    char full[FULL_NAME_SIZE];
    full_name(as, name, full);
    symbol *own = symbols_find(&as->result->symbols, full);
    if (own)
        own->used = true;
}

static bool lookup(void *context, const char *name, int64_t *value) {
    assembler *as = context;
    *value = name[0] == '$' ? (int64_t)as->line_address : asm_register_number(name, 'R');
    as->uses_address |= name[0] == '$';
    if (*value >= 0)
        return true;
    const symbol *found = asm_symbol(as, name);
    if (!found && as->setup->hex_by_default && asm_v_register(as, name) < 0)
        return false; /* it may be a number */
    mark_used(as, name);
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

static expression evaluate(assembler *as, const char *text, expression_reading reading) {
    const expression_scope scope = {.reading = reading,
                                    .hex_by_default = as->setup->hex_by_default,
                                    .context = as,
                                    .lookup = lookup};
    return expression_evaluate(&scope, text);
}

/* Whether an assembler that reads expressions this way could have been the source's. */
static bool is_rival(const assembler *as, expression_reading reading) {
    if (as->language != LANGUAGE_1802)
        return reading == READ_ANGLES_AS_SHIFTS;
    return reading == READ_LEFT_TO_RIGHT ? asm_may_be_sb(as->habits)
                                         : reading != READ_ANGLES_AS_SHIFTS;
}

/* Warns if another assembler gives other bits of `mask` for the expression that was just read. */
static void compare_readings(assembler *as, const char *text, int64_t value, int64_t mask) {
    static const struct {
        const char *assembler, *advice;
    } rivals[READING_COUNT] = {
        [READ_BYTES_LAST] = {"A18",
                             "write (HIGH x)+1 or HIGH (x+1), and likewise for LOW, .1 and .0"},
        [READ_TRUE_AS_ONES] = {"A18", "write !!(a > b) for a comparison that gives 1"},
        [READ_BITS_LAST] = {"asmx", "add parentheses"},
        [READ_BITS_FIRST] = {"asl", "add parentheses"},
        [READ_LEFT_TO_RIGHT] = {"SB-Assembler", "add parentheses"},
        [READ_ANGLES_AS_SHIFTS] = {
            "CHIPPER", "add parentheses, and write << or >> to shift and <= or >= to compare"}};
    const size_t length = (size_t)(as->at - text);
    if (!as->final_pass || as->failed || strcspn(text, "+-*/%&|^<>=~") >= length)
        return;
    for (expression_reading reading = READ_AS_C + 1; reading < READING_COUNT; reading++) {
        if (!is_rival(as, reading))
            continue;
        const expression other = evaluate(as, text, reading);
        if (!other.error[0] && other.end == as->at && ((other.value ^ value) & mask))
            asm_warn(as, "'%.*s' is $%" PRIX64 " here, but $%" PRIX64 " in %s; %s",
                     length < 60 ? (int)length : 60, text, value & mask, other.value & mask,
                     rivals[reading].assembler, rivals[reading].advice);
    }
}

static int64_t read_value(assembler *as, int64_t significant_bits) {
    const char *text = skip_blanks(as->at);
    const expression value = evaluate(as, text, READ_AS_C);
    as->at = value.end;
    if (value.error[0]) {
        asm_error(as, "%s", value.error);
        as->at += strcspn(as->at, ",");
    }
    compare_readings(as, text, value.value, significant_bits);
    return value.value;
}

int64_t asm_value(assembler *as) {
    return read_value(as, 0xFFFF);
}

bool asm_condition(assembler *as) {
    return read_value(as, 0) != 0;
}

int64_t asm_value_in(assembler *as, int64_t low, int64_t high, const char *what) {
    const int64_t value = read_value(as, high > 0xFF ? 0xFFFF : 0xFF);
    if (value >= low && value <= high)
        return value;
    asm_error(as, "%s must be from %" PRId64 " to %" PRId64 ", not %" PRId64, what, low, high,
              value);
    return high;
}
