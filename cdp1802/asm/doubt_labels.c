/* Labels that may be something else, and other things that may be labels. */
#include <ctype.h>
#include <string.h>

#include "cdp1802/asm/directives.h"
#include "cdp1802/asm/doubts.h"
#include "cdp1802/asm/keywords.h"
#include "cdp1802/asm/spelling.h"

static bool is_one_slip_from(const char *a, const char *b) {
    return strcmp(a, b) != 0 && spelling_is_within(a, b, 1);
}

/* A word of the current language that needs no operand and is spelled nearly so, or NULL. */
static const char *near_operation(const asm_doubts *doubts, const char *word) {
    if (isdigit((unsigned char)word[strlen(word) - 1]))
        return NULL;
    for (uint32_t n = 0; doubts->in_force->mnemonic && n <= UINT8_MAX; n++) {
        const char *known = doubts->in_force->mnemonic((uint8_t)n, true);
        if (known && is_one_slip_from(word, known))
            return known;
    }
    return is_one_slip_from(word, "PAGE") ? "PAGE" : NULL;
}

/* Any word in the first column becomes a label, so a mistyped mnemonic there makes no code. */
static void doubt_unused_label(asm_doubts *doubts, const asm_line *line) {
    const asm_habits *habits = doubts->habits;
    char word[ASM_WORD_SIZE];
    asm_read_word(line->label, word);
    const bool alone = !*line->statement;
    const char *near = alone ? near_operation(doubts, word) : NULL;
    const bool names_start = doubts->log->result->end == 0;
    const bool out_of_style = habits->flush_instructions > habits->indented_instructions ||
                              (habits->bare_labels == 1 && habits->colon_labels > 1);
    if (alone && asm_keyword_of(word))
        asm_warn(doubts->log,
                 "'%s' belongs to no block, so it is taken as a label, which nothing uses; add a "
                 "colon if it is one",
                 line->label);
    else if (near)
        asm_warn(doubts->log,
                 "'%s' is taken as a label, which nothing uses; write %s if you mean that, or else "
                 "add a colon",
                 line->label, near);
    else if (alone ? out_of_style && !names_start
                   : !*line->operands && asm_symbol(doubts->scope, line->word))
        asm_warn(doubts->log,
                 "'%s' is no instruction, so it is taken as a label, which nothing uses; add a "
                 "colon if it is one",
                 line->label);
}

/* Most assemblers take any word in the first column as a label, even NOP. */
static void doubt_flush_operation(asm_doubts *doubts, const asm_line *line) {
    const asm_habits *habits = doubts->habits;
    char next[ASM_WORD_SIZE];
    asm_read_word(line->operands, next);
    const bool is_directive = asm_is_directive(line->word);
    const bool in_columns =
        habits->indented_instructions + habits->bare_labels > habits->flush_instructions &&
        (habits->bare_labels || !habits->colon_labels) &&
        !(is_directive && habits->flush_directives);
    const bool took_effect = doubts->output->address != doubts->output->line_address;
    if (*line->operands ? doubts->log->failed && asm_is_operation(doubts->sets, next)
                        : in_columns && (took_effect || doubts->log->failed))
        asm_warn(
            doubts->log,
            "'%.*s' is %s even in the first column; indent it, or add a colon to make it a label",
            (int)strlen(line->word), line->code, is_directive ? "a directive" : "an instruction");
}

void asm_doubt_labels(asm_doubts *doubts, const asm_line *line) {
    if (line->equates)
        return;
    const symbol *label = line->label[0] ? asm_symbol(doubts->scope, line->label) : NULL;
    if (label && !label->used && !line->colon)
        doubt_unused_label(doubts, line);
    if (label && label->used && doubts->output->address != doubts->output->line_address &&
        asm_has_directive(line, "ORG"))
        asm_warn(
            doubts->log,
            "'%s' is the address before the ORG, %04X; put it on a line of its own, above or below",
            line->label, doubts->output->line_address);
    if (line->word[0] && line->statement == line->code)
        doubt_flush_operation(doubts, line);
    const bool has_address = line->label[0] || (line->word[0] && !asm_is_directive(line->word));
    if (has_address && doubts->in_force->doubt_address && !doubts->told_of_address)
        doubts->told_of_address = doubts->in_force->doubt_address(doubts->log, doubts->habits,
                                                                  doubts->output->line_address);
}
