#include "cdp1802/asm/values.h"

#include <inttypes.h>
#include <string.h>

static bool lookup(void *context, const char *name, int64_t *value) {
    asm_reader *in = context;
    *value = name[0] == '$' ? (int64_t)in->line_address : asm_1802_register(name);
    in->uses_address |= name[0] == '$';
    if (*value >= 0)
        return true;
    const symbol *found = asm_symbol(in->scope, name);
    if (!found && in->hex_by_default && asm_register(in->scope, name) < 0)
        return false; /* it may be a number */
    asm_mark_used(in->scope, name);
    in->unresolved |= !found;
    in->looked_ahead |= !found || (found->statement > in->scope->statement && !in->scope->known);
    if (asm_register(in->scope, name) >= 0)
        asm_error(in->log, "'%s' is a register, where a number is needed", name);
    *value = found ? found->value : 1;
    /* An unknown name must not cut the line short: it takes as many bytes in every pass. */
    if (!found)
        asm_error(in->log, "unknown name '%s'", name);
    return true;
}

bool asm_accept(asm_reader *in, char c) {
    in->at = skip_blanks(in->at);
    const bool found = *in->at == c;
    in->at += found;
    return found;
}

static expression evaluate(asm_reader *in, const char *text, expression_reading reading) {
    const expression_scope scope = {
        .reading = reading, .hex_by_default = in->hex_by_default, .context = in, .lookup = lookup};
    return expression_evaluate(&scope, text);
}

/* Warns if another assembler gives other bits of `mask` for the expression that was just read. */
static void compare_readings(asm_reader *in, const char *text, int64_t value, int64_t mask) {
    const size_t length = (size_t)(in->at - text);
    if (!in->log->final_pass || in->log->failed || strcspn(text, "+-*/%&|^<>=~") >= length)
        return;
    for (const asm_rival *rival = in->rivals; rival && rival->name; rival++) {
        if (rival->is_sb && !asm_may_be_sb(in->habits))
            continue;
        const expression other = evaluate(in, text, rival->reading);
        if (!other.error[0] && other.end == in->at && ((other.value ^ value) & mask))
            asm_warn(in->log, "'%.*s' is $%" PRIX64 " here, but $%" PRIX64 " in %s; %s",
                     length < 60 ? (int)length : 60, text, value & mask, other.value & mask,
                     rival->name, rival->advice);
    }
}

static int64_t read_value(asm_reader *in, int64_t significant_bits) {
    const char *text = skip_blanks(in->at);
    const expression value = evaluate(in, text, READ_AS_C);
    in->at = value.end;
    if (value.error[0]) {
        asm_error(in->log, "%s", value.error);
        in->at += strcspn(in->at, ",");
    }
    compare_readings(in, text, value.value, significant_bits);
    return value.value;
}

int64_t asm_value(asm_reader *in) {
    return read_value(in, 0xFFFF);
}

bool asm_condition(asm_reader *in) {
    return read_value(in, 0) != 0;
}

int64_t asm_value_in(asm_reader *in, int64_t low, int64_t high, const char *what) {
    const int64_t value = read_value(in, high > 0xFF ? 0xFFFF : 0xFF);
    if (value >= low && value <= high)
        return value;
    asm_error(in->log, "%s must be from %" PRId64 " to %" PRId64 ", not %" PRId64, what, low, high,
              value);
    return high;
}

int asm_ambiguous_digits(const char *digits) {
    const size_t length = expression_word_length(digits);
    return length < strspn(digits, "0") + 2 ? 0 : length < 40 ? (int)length : 40;
}
