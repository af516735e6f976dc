/* Operands that are spelled as another assembler spells something else. */
#include <ctype.h>
#include <string.h>

#include "cdp1802/asm/doubts.h"
#include "cdp1802/asm/quoted.h"

/* CHIPPER draws sprites as $1..11..1. Here `..` begins a comment, and `.1` is the high byte. */
static void doubt_dots(assembler *as, const char *number) {
    const char *bits = number + 1;
    const size_t length = strspn(bits, "01.");
    const size_t digits = strspn(bits, "01");
    const size_t dots = strspn(bits + digits, ".");
    if (dots == 0 || expression_word_length(bits + length) > 0)
        return;
    const bool picks_byte = dots == 1 && length == digits + 2 && bits[length - 1] != '.';
    const bool begins_remark =
        length == digits + dots && !strchr(",;", *skip_blanks(bits + length));
    if (length == 8 || length == 16 || !(picks_byte || begins_remark || length == digits + 2))
        asm_warn(as,
                 "a dot is no digit here, as it is in CHIPPER; write '%.*s' with %% and zeros, as "
                 "in %%10000001",
                 length < 40 ? (int)length + 1 : 40, number);
}

static void doubt_base(assembler *as, const char *number) {
    const char *digits = number + 1;
    const size_t length = expression_word_length(digits);
    const int shown = length < 40 ? (int)length : 40;
    const bool native = as->language == LANGUAGE_1802;
    if (length < strspn(digits, "0") + 2)
        return; /* one digit is the same in any base */
    if (*number == '$' && strspn(digits, "01") == length &&
        (length > 4 || (!native && asm_may_be_chipper(as->habits))))
        asm_warn(as, "$%.*s is hex here, but binary in CHIPPER; write 0x%.*s or %%%.*s", shown,
                 digits, shown, digits, shown, digits);
    if (*number == '#' && native && asm_may_be_sb(as->habits))
        asm_warn(as, "#%.*s is hex here, but decimal in SB-Assembler; write $%.*s or %.*s", shown,
                 digits, shown, digits, shown, digits);
}

static void doubt_word(assembler *as, const char *at) {
    const char *next = skip_blanks(asm_skip_token(at));
    if (at[0] == '2' && expression_word_length(at) == 1 && *next == '^' &&
        isdigit((unsigned char)*skip_blanks(next + 1)))
        asm_warn(as, "^ is exclusive or here, but a power in asl; write 1<<n, or $2^n");
    char word[ASM_WORD_SIZE];
    asm_read_word(at, word);
    if ((strcmp(word, "HIGH") == 0 || strcmp(word, "LOW") == 0) && asm_symbol(as, word) &&
        strchr("+-*", *next))
        asm_warn(as, "%s is the operator here, and not your name for a value; rename that", word);
}

void asm_doubt_numbers(assembler *as, const asm_line *line) {
    if (asm_has_directive(line, "INCLUDE") || asm_has_directive(line, "INCL"))
        return;
    for (const char *at = line->operands; *at; at = asm_skip_token(at)) {
        if (!strchr("$#%", *at)) {
            doubt_word(as, at);
            continue;
        }
        if (*at != '#')
            doubt_dots(as, line->text + (at - line->code));
        doubt_base(as, at);
        at += expression_word_length(at + 1) > 0; /* its digits are no word of their own */
    }
}
