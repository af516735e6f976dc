#include "vip/chip8/chipper.h"

#include <string.h>

const asm_rival chipper_rivals[] = {
    {"CHIPPER", READ_ANGLES_AS_SHIFTS,
     "add parentheses, and write << or >> to shift and <= or >= to compare", false, false},
    {0}};

/* CHIPPER writes hex with `#` alone, and has neither our `%` nor our ALIGN. */
static bool may_be_chipper(const asm_habits *habits) {
    return habits->hash_numbers && !habits->dollar_numbers_beyond_binary &&
           !habits->other_hex_numbers && !habits->percent_numbers && !habits->alignments;
}

/* CHIPPER draws sprites as $1..11..1. Here `..` begins a comment, and `.1` is the high byte. */
static void doubt_dots(asm_log *log, const char *number) {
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
        asm_warn(log,
                 "a dot is no digit here, as it is in CHIPPER; write '%.*s' with %% and zeros, as "
                 "in %%10000001",
                 length < 40 ? (int)length + 1 : 40, number);
}

void chipper_doubt_number(asm_log *log, const asm_habits *habits, const char *number,
                          bool in_force) {
    const char *digits = number + 1;
    const size_t length = expression_word_length(digits);
    const int shown = asm_ambiguous_digits(digits);
    if (*number != '#')
        doubt_dots(log, number);
    if (shown && *number == '$' && strspn(digits, "01") == length &&
        (length > 4 || (in_force && may_be_chipper(habits))))
        asm_warn(log, "$%.*s is hex here, but binary in CHIPPER; write 0x%.*s or %%%.*s", shown,
                 digits, shown, digits, shown, digits);
}

/* Every label and instruction is even in CHIPPER, so each later address differs: once is enough. */
bool chipper_doubt_address(asm_log *log, const asm_habits *habits, uint32_t address) {
    if (address % 2 == 0 || !may_be_chipper(habits))
        return false;
    asm_warn(log,
             "this is at the odd address %04X, where CHIPPER would pad; put ALIGN 2 before it, or "
             "ALIGN 1 to keep it",
             address);
    return true;
}

void chipper_doubt_shift(asm_log *log, const asm_habits *habits, const char *word,
                         const char *operand) {
    if (may_be_chipper(habits))
        asm_warn(log,
                 "'%s %s' takes that register as VY here, but V0 in CHIPPER; name both registers",
                 word, operand);
}
