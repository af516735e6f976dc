/* Text that is passed over, as a comment or after END, though it reads as code. */
#include <ctype.h>
#include <string.h>

#include "cdp1802/asm/directives.h"
#include "cdp1802/asm/doubts.h"
#include "cdp1802/asm/quoted.h"
#include "cdp1802/opcodes.h"

typedef enum {
    PROSE,
    OPENS_AS_CODE,   /* it starts with a mnemonic or directive */
    SHAPED_AS_CODE,  /* and has the operands that this takes */
    COMPLETE_AS_CODE /* and every name in them is defined */
} likeness;

typedef struct {
    const asm_scope *scope;
    bool unresolved;
} trial;

static bool lookup(void *context, const char *name, int64_t *value) {
    trial *t = context;
    t->unresolved |= name[0] != '$' && asm_1802_register(name) < 0 && !asm_symbol(t->scope, name);
    *value = 1;
    return true;
}

static uint8_t peek(void *context, uint16_t address) {
    (void)context; /* it only lets an operand such as [I] pass */
    return (uint8_t)address;
}

/* Whether the text is a list of strings and expressions. */
static bool is_list(trial *t, const char *at) {
    const expression_scope scope = {.context = t, .lookup = lookup, .peek = peek};
    for (;; at = skip_blanks(at + 1)) {
        const expression item = expression_evaluate(&scope, at);
        const char *after_token = asm_skip_token(at);
        const bool is_string = after_token > at && strchr("\"'", after_token[-1]);
        if (!is_string && item.error[0])
            return false;
        at = item.error[0] || item.end < after_token ? skip_blanks(after_token) : item.end;
        if (*at != ',')
            return !*at;
    }
}

static likeness likeness_of(const asm_doubts *doubts, const asm_line *line) {
    if (!asm_is_operation(doubts->sets, line->word) || asm_has_directive(line, "END"))
        return PROSE;
    const bool native = doubts->in_force == &cdp1802_instruction_set;
    const cdp1802_instruction *instruction = native ? cdp1802_find(line->word) : NULL;
    const bool has_operands = *line->operands;
    const bool fits = instruction ? has_operands != (instruction->operand == CDP1802_NO_OPERAND)
                      : asm_is_directive(line->word) ? has_operands
                                                     : !native;
    trial t = {doubts->scope, false};
    if (!fits || (has_operands && !is_list(&t, line->operands)))
        return OPENS_AS_CODE;
    return t.unresolved ? SHAPED_AS_CODE : COMPLETE_AS_CODE;
}

/* Splits text from within a line, which cannot start in the first column. */
static void split_rest(const asm_doubts *doubts, asm_line *rest, const char *text) {
    char indented[ASM_MAX_LINE];
    snprintf(indented, sizeof indented, " %s", text);
    asm_split_line(rest, doubts->sets, indented, strlen(indented));
}

static bool is_upper_case(const char *word) {
    return isupper((unsigned char)word[0]) && !islower((unsigned char)word[1]);
}

/* People also write comments such as `; add` and `; dec count`, so the more the source uses `;`
 * for prose, the more a comment has to look like RCA's next statement. */
static bool is_next_statement(const asm_doubts *doubts, const asm_line *line,
                              const asm_line *next) {
    const likeness like = likeness_of(doubts, next);
    const bool upper_case = is_upper_case(line->statement);
    const bool has_prose = doubts->habits->prose_comments > 0;
    const size_t gap = (size_t)(line->mark - line->text) - strlen(line->code);
    if (like == PROSE || (!line->equates && upper_case != is_upper_case(next->statement)))
        return false;
    if (!has_prose && doubts->habits->dot_comments && upper_case)
        return true;
    if (asm_has_directive(next, "BYTE") || asm_has_directive(next, "WORD") ||
        asm_has_directive(next, "PAGE"))
        return false; /* plain English, as in `; byte 3` */
    if (gap == 0)
        return like >= (has_prose ? COMPLETE_AS_CODE : SHAPED_AS_CODE);
    const bool goes_on = *next->operands ? strcmp(line->word, next->word) != 0 ||
                                               (!has_prose && gap == 1 && upper_case)
                                         : *next->mark == ';';
    return like == COMPLETE_AS_CODE && goes_on && cdp1802_find(line->word) &&
           cdp1802_find(next->word) && strcmp(next->word, "IN") != 0 &&
           (!has_prose || (upper_case && gap == 1));
}

static void doubt_semicolon(asm_doubts *doubts, const asm_line *line) {
    asm_line next;
    split_rest(doubts, &next, line->comment);
    const bool is_data =
        next.code[0] && next.code[1] == ',' && next.code[2] && strchr("#AX", next.code[2]);
    if (is_data || is_next_statement(doubts, line, &next))
        asm_warn(doubts->log,
                 "'%.40s' is a comment here, but code in RCA's syntax; give it a line of its own, "
                 "or begin a comment with ;;",
                 next.code + 1);
}

static void doubt_end(asm_doubts *doubts, const asm_line *line) {
    asm_line rest;
    split_rest(doubts, &rest, line->operands);
    if (likeness_of(doubts, &rest) >= SHAPED_AS_CODE &&
        (*rest.operands || !asm_symbol(doubts->scope, rest.word)))
        asm_warn(doubts->log,
                 "END ends the source, so '%.40s' is left out; as a label, 'end' needs a colon",
                 line->operands);
}

void asm_doubt_dropped_text(asm_doubts *doubts, const asm_line *line) {
    if (*line->mark == ';' && *line->statement && doubts->in_force == &cdp1802_instruction_set)
        doubt_semicolon(doubts, line);
    if (*line->mark == '*' && *line->comment == '=' &&
        is_list(&(trial){doubts->scope, false}, line->comment + 1) &&
        strpbrk(line->comment, "0123456789$"))
        asm_warn(doubts->log,
                 "a star in the first column begins a comment; write ORG to set the address");
    if (asm_has_directive(line, "END"))
        doubt_end(doubts, line);
}

void asm_doubt_line_past_end(asm_doubts *doubts, const asm_line *line) {
    const bool is_indented = line->statement != line->code && !line->label[0];
    if (likeness_of(doubts, line) >= (is_indented || line->colon ? OPENS_AS_CODE : SHAPED_AS_CODE))
        asm_warn(doubts->log,
                 "the code from here on is left out, because END comes before it; remove one "
                 "of them, or write 'end:' for a label");
}
