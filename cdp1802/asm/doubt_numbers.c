/* Operands that are spelled as another assembler spells something else. */
#include <ctype.h>
#include <string.h>

#include "cdp1802/asm/doubts.h"
#include "cdp1802/asm/quoted.h"

static void doubt_word(asm_doubts *doubts, const char *at) {
    const char *next = skip_blanks(asm_skip_token(at));
    if (at[0] == '2' && expression_word_length(at) == 1 && *next == '^' &&
        isdigit((unsigned char)*skip_blanks(next + 1)))
        asm_differs(doubts->log, "^ is exclusive or here, but a power in asl; write 1<<n, or $2^n");
    char word[ASM_WORD_SIZE];
    asm_read_word(at, word);
    if ((strcmp(word, "HIGH") == 0 || strcmp(word, "LOW") == 0) &&
        asm_symbol(doubts->scope, word) && strchr("+-*", *next))
        asm_warn(doubts->log, "%s is the operator here, and not your name for a value; rename that",
                 word);
}

void asm_doubt_numbers(asm_doubts *doubts, const asm_line *line) {
    if (asm_has_directive(line, "INCLUDE") || asm_has_directive(line, "INCL") ||
        asm_has_directive(line, "INCBIN"))
        return;
    for (const char *at = line->operands; *at; at = asm_skip_token(at)) {
        if (!strchr("$#%", *at)) {
            doubt_word(doubts, at);
            continue;
        }
        const char *as_written = line->text + (at - line->code); /* even if `..` follows */
        for (const asm_instruction_set *const *set = doubts->sets; *set; set++)
            if ((*set)->doubt_number)
                (*set)->doubt_number(doubts->log, doubts->habits, as_written,
                                     *set == doubts->in_force);
        at += expression_word_length(at + 1) > 0; /* its digits are no word of their own */
    }
}
