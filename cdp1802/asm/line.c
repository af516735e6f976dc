#include "cdp1802/asm/line.h"

#include <ctype.h>
#include <string.h>

#include "cdp1802/asm/directives.h"
#include "cdp1802/asm/quoted.h"

/* A comment is begun by `;`, by RCA's `..`, or by a star in the first column. */
const char *asm_find_comment(const char *text) {
    if (text[0] == '*')
        return text;
    const char *at = text;
    while (*at && *at != ';' && strncmp(at, "..", 2) != 0)
        at = asm_skip_token(at);
    return at;
}

const char *asm_read_word(const char *at, char word[ASM_WORD_SIZE]) {
    const size_t length = expression_name_length(at);
    snprintf(word, ASM_WORD_SIZE, "%.*s", (int)length, at);
    for (char *c = word; *c; c++)
        *c = (char)toupper((unsigned char)*c);
    return skip_blanks(at + length);
}

bool asm_is_operation(const asm_instruction_set *const *sets, const char *word) {
    return asm_is_directive(word) || asm_set_with(sets, word);
}

bool asm_has_directive(const asm_line *line, const char *directive) {
    return strcmp(line->word + (line->word[0] == '.'), directive) == 0;
}

/* What follows EQU or `=`, if that comes next; else NULL. */
static const char *after_equate(const char *at) {
    char word[ASM_WORD_SIZE];
    const char *rest = asm_read_word(at, word);
    if (strcmp(word + (word[0] == '.'), "EQU") == 0)
        return rest;
    return *at == '=' ? skip_blanks(at + 1) : NULL;
}

/* A label ends in a colon, comes before EQU, or starts in the first column and is no mnemonic. */
static void split_code(asm_line *line, const asm_instruction_set *const *sets) {
    const char *first = skip_blanks(line->code);
    const char *rest = asm_read_word(first, line->word);
    const bool named = line->word[0];
    line->colon = named && *rest == ':';
    rest = skip_blanks(rest + line->colon);
    const char *value = named ? after_equate(rest) : NULL;
    line->equates = value != NULL;
    const bool labelled = line->colon || value ||
                          (named && first == line->code && !asm_is_operation(sets, line->word));
    snprintf(line->label, sizeof line->label, "%.*s",
             labelled ? (int)expression_name_length(first) : 0, first);
    line->statement = labelled ? rest : first;
    line->operands = value ? value : asm_read_word(line->statement, line->word);
    if (value)
        line->word[0] = '\0';
}

void asm_lead_with_word(asm_line *line) {
    line->label[0] = '\0';
    line->statement = skip_blanks(line->code);
    line->operands = asm_read_word(line->statement, line->word);
}

void asm_lead_with_label(asm_line *line) {
    snprintf(line->label, sizeof line->label, "%.*s", (int)expression_name_length(line->statement),
             line->statement);
    line->statement = line->operands;
    line->operands = asm_read_word(line->statement, line->word);
}

void asm_split_line(asm_line *line, const asm_instruction_set *const *sets, const char *text,
                    size_t length) {
    memcpy(line->text, text, length);
    line->text[length] = '\0';
    const char *mark = line->mark = asm_find_comment(line->text);
    line->comment = *mark ? skip_blanks(mark + (*mark == '.' ? 2 : 1)) : "";
    size_t code_length = (size_t)(mark - line->text);
    while (code_length > 0 && isspace((unsigned char)text[code_length - 1]))
        code_length--;
    memcpy(line->code, text, code_length);
    line->code[code_length] = '\0';
    split_code(line, sets);
}
