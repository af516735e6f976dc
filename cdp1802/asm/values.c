#include "cdp1802/asm/values.h"

#include <inttypes.h>
#include <string.h>

/* In place of a mask: all that matters of a value is whether it is 0. */
enum { TRUTH = 1 };

/* Points at the name's first use in the expression that is being read. */
static void point_at_name(asm_reader *in, const char *name) {
    const size_t length = strlen(name);
    for (const char *at = in->at; *at;) {
        const size_t found = expression_name_length(at);
        if (found == length && strncmp(at, name, length) == 0) {
            asm_point(in->log, at, at + length);
            return;
        }
        at += found ? found : expression_word_length(at) ? expression_word_length(at) : 1;
    }
}

static void report_unknown(asm_reader *in, const char *name) {
    asm_spelling spelling = {.written = name};
    if (in->log->final_pass && !in->log->failed)
        point_at_name(in, name);
    if (asm_keeps_error(in->log))
        asm_offer_names(in->scope, &spelling);
    asm_error(in->log, "unknown name '%s'%s", name, spelling.advice);
}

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
    if (asm_register(in->scope, name) >= 0) {
        point_at_name(in, name);
        asm_error(in->log, "'%s' is a register, where a number is needed", name);
    }
    *value = found ? found->value : 1;
    /* An unknown name must not cut the line short: it takes as many bytes in every pass. */
    if (!found)
        report_unknown(in, name);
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

static int64_t significant(int64_t value, int64_t mask) {
    return mask == TRUTH ? value != 0 : value & mask;
}

/* Warns if another assembler gives other bits of `mask` for the expression that was just read. */
static void compare_readings(asm_reader *in, const char *text, int64_t value, int64_t mask) {
    const size_t length = (size_t)(in->at - text);
    if (!in->log->final_pass || in->log->failed || strcspn(text, "+-*/%&|^<>=~") >= length)
        return;
    for (const asm_rival *rival = in->rivals; rival && rival->name; rival++) {
        if ((rival->is_sb && !asm_may_be_sb(in->habits)) ||
            (mask == TRUTH && !rival->has_our_blocks))
            continue;
        const expression other = evaluate(in, text, rival->reading);
        const int64_t ours = significant(value, mask);
        const int64_t theirs = significant(other.value, mask);
        if (other.error[0] || other.end != in->at || ours == theirs)
            continue;
        char doubt[ASM_MAX_MESSAGE];
        snprintf(doubt, sizeof doubt, "'%.*s' is $%" PRIX64 " here, but $%" PRIX64 " in %s; %s",
                 length < 60 ? (int)length : 60, text, ours, theirs, rival->name, rival->advice);
        if (rival->has_our_blocks)
            asm_differs(in->log, "%s", doubt);
        else
            asm_warn(in->log, "%s", doubt);
    }
}

static int64_t read_value(asm_reader *in, int64_t significant_bits) {
    const char *text = skip_blanks(in->at);
    const expression value = evaluate(in, text, READ_AS_C);
    in->at = value.end;
    if (value.error[0])
        in->at += strcspn(in->at, ",");
    asm_point(in->log, text, in->at);
    if (value.error[0])
        asm_error(in->log, "%s", value.error);
    compare_readings(in, text, value.value, significant_bits);
    return value.value;
}

int64_t asm_value(asm_reader *in) {
    return read_value(in, 0xFFFF);
}

bool asm_condition(asm_reader *in) {
    return read_value(in, 0) != 0;
}

bool asm_truth(asm_reader *in) {
    return read_value(in, TRUTH) != 0;
}

void asm_expect_end(asm_reader *in) {
    const char *rest = skip_blanks(in->at);
    if (*rest) {
        asm_point(in->log, rest, rest + strlen(rest));
        asm_error(in->log, "unexpected '%.40s'", rest);
    }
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
