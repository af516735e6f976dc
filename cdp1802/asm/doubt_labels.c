/* Labels that may be something else, and other things that may be labels. */
#include <ctype.h>
#include <string.h>

#include "cdp1802/asm/doubts.h"
#include "cdp1802/opcodes.h"

/* Whether one letter added, left out or changed, or two swapped, turns `a` into `b`. */
static bool is_one_slip_from(const char *a, const char *b) {
    while (*a && *a == *b) {
        a++;
        b++;
    }
    if (!*a || !*b)
        return strlen(a) + strlen(b) == 1;
    return strcmp(a + 1, b) == 0 || strcmp(a, b + 1) == 0 || strcmp(a + 1, b + 1) == 0 ||
           (a[0] == b[1] && a[1] == b[0] && strcmp(a + 2, b + 2) == 0);
}

/* A word of the current language that needs no operand and is spelled nearly so, or NULL. */
static const char *near_operation(const assembler *as, const char *word) {
    if (isdigit((unsigned char)word[strlen(word) - 1]))
        return NULL;
    for (uint32_t opcode = 0; as->language == LANGUAGE_1802 && opcode <= 0xFF; opcode++) {
        const cdp1802_instruction *known = cdp1802_decode((uint8_t)opcode);
        if (known->operand == CDP1802_NO_OPERAND && is_one_slip_from(word, known->mnemonic))
            return known->mnemonic;
    }
    for (size_t i = 0; as->language != LANGUAGE_1802 && i < chip8_instruction_count; i++) {
        const chip8_instruction *known = &chip8_instructions[i];
        if (!known->operands[0] && is_one_slip_from(word, known->mnemonic))
            return known->mnemonic;
    }
    return is_one_slip_from(word, "PAGE") ? "PAGE" : NULL;
}

/* Any word in the first column becomes a label, so a mistyped mnemonic there makes no code. */
static void doubt_unused_label(assembler *as, const asm_line *line) {
    const asm_habits *habits = as->habits;
    char word[ASM_WORD_SIZE];
    asm_read_word(line->label, word);
    const bool alone = !*line->statement;
    const char *near = alone ? near_operation(as, word) : NULL;
    const bool names_start = as->result->end == 0;
    const bool out_of_style = habits->flush_instructions > habits->indented_instructions ||
                              (habits->bare_labels == 1 && habits->colon_labels > 1);
    if (near)
        asm_warn(as,
                 "'%s' is taken as a label, which nothing uses; write %s if you mean that, or else "
                 "add a colon",
                 line->label, near);
    else if (alone ? out_of_style && !names_start : !*line->operands && asm_symbol(as, line->word))
        asm_warn(as,
                 "'%s' is no instruction, so it is taken as a label, which nothing uses; add a "
                 "colon if it is one",
                 line->label);
}

/* Most assemblers take any word in the first column as a label, even NOP. */
static void doubt_flush_operation(assembler *as, const asm_line *line) {
    const asm_habits *habits = as->habits;
    char next[ASM_WORD_SIZE];
    asm_read_word(line->operands, next);
    const bool is_directive = asm_is_directive(line->word);
    const bool in_columns =
        habits->indented_instructions + habits->bare_labels > habits->flush_instructions &&
        (habits->bare_labels || !habits->colon_labels) &&
        !(is_directive && habits->flush_directives);
    const bool took_effect = as->address != as->line_address;
    if (*line->operands ? as->failed && asm_is_operation(next)
                        : in_columns && (took_effect || as->failed))
        asm_warn(
            as,
            "'%.*s' is %s even in the first column; indent it, or add a colon to make it a label",
            (int)strlen(line->word), line->code, is_directive ? "a directive" : "an instruction");
}

/* Every label and instruction is even in CHIPPER, so each later address differs: once is enough. */
static void doubt_odd_address(assembler *as, const asm_line *line) {
    const bool matters = line->label[0] || (line->word[0] && !asm_is_directive(line->word));
    if (!matters || as->line_address % 2 == 0 || as->language == LANGUAGE_1802 ||
        as->told_of_padding || !asm_may_be_chipper(as->habits))
        return;
    asm_warn(as,
             "this is at the odd address %04X, where CHIPPER would pad; put ALIGN 2 before it, or "
             "ALIGN 1 to keep it",
             as->line_address);
    as->told_of_padding = true;
}

void asm_doubt_labels(assembler *as, const asm_line *line) {
    if (line->equates)
        return;
    const symbol *label = line->label[0] ? asm_symbol(as, line->label) : NULL;
    if (label && !label->used && !line->colon)
        doubt_unused_label(as, line);
    if (label && label->used && as->address != as->line_address && asm_has_directive(line, "ORG"))
        asm_warn(
            as,
            "'%s' is the address before the ORG, %04X; put it on a line of its own, above or below",
            line->label, as->line_address);
    if (line->word[0] && line->statement == line->code)
        doubt_flush_operation(as, line);
    doubt_odd_address(as, line);
}
