#include "cdp1802/asm/statement.h"

#include <string.h>

#include "cdp1802/asm/keywords.h"

static void point_at_statement(asm_log *log, const asm_line *line) {
    asm_point(log, line->statement, line->statement + strlen(line->statement));
}

static void point_at_label(asm_log *log, const asm_line *line) {
    const char *label = skip_blanks(line->code);
    asm_point(log, label, label + strlen(line->label));
}

static void equate(asm_reader *in, const asm_line *line) {
    const int32_t v = asm_register(in->scope, in->at);
    const int64_t value = v >= 0 ? v : asm_value(in);
    if (v >= 0)
        in->at = "";
    point_at_label(in->log, line);
    if (!in->unresolved)
        asm_define(in->scope, in->log, line->label, v >= 0 ? SYMBOL_REGISTER : SYMBOL_CONSTANT,
                   value, "");
}

void statement_define_label(asm_course *course, const asm_line *line) {
    asm_scope *scope = course->in->scope;
    if (line->label[0] != '.')
        snprintf(scope->outer_label, sizeof scope->outer_label, "%.63s", line->label);
    point_at_label(course->in->log, line);
    asm_define(scope, course->in->log, line->label, SYMBOL_LABEL, course->out->address,
               *line->statement ? "" : line->comment);
    point_at_statement(course->in->log, line);
    course->out->placed = true;
}

static asm_spelling nearest_operation(const asm_course *course, const asm_macros *macros,
                                      const char *word) {
    const asm_instruction_set *set = course->setup->sets[course->language];
    asm_spelling spelling = {.written = word};
    if (!*word || !asm_keeps_error(course->in->log))
        return spelling;
    for (uint32_t i = 0; i < macros->names.count; i++)
        spelling_offer(&spelling, macros->names.all[i].name);
    for (uint32_t n = 0; set->mnemonic && n <= UINT8_MAX; n++)
        if (set->mnemonic((uint8_t)n, false))
            spelling_offer(&spelling, set->mnemonic((uint8_t)n, false));
    asm_offer_directives(&spelling);
    asm_offer_keywords(&spelling);
    spelling_offer(&spelling, "EQU");
    return spelling;
}

/* Any word in the first column is a label, so there a misspelt mnemonic makes its operand seem one.
 */
static void report_unknown(asm_course *course, const asm_macros *macros, const asm_line *line) {
    asm_log *log = course->in->log;
    point_at_label(log, line);
    const asm_spelling label =
        nearest_operation(course, macros, asm_has_bare_label(line) ? line->label : "");
    const bool is_operand = !line->word[0] || asm_1802_register(line->word) >= 0 ||
                            asm_register(course->in->scope, line->word) >= 0 ||
                            asm_symbol(course->in->scope, line->word);
    if (label.advice[0] && is_operand) {
        asm_error(log, "'%s' is taken as a label, so '%.40s' is unexpected%s", line->label,
                  line->statement, label.advice);
    } else if (line->word[0]) {
        asm_point(log, line->statement, line->operands);
        asm_error(log, "unknown instruction '%s'%s", line->word,
                  nearest_operation(course, macros, line->word).advice);
    }
}

/* Reports a macro's name above its definition, where it would be taken for something else. */
static void refuse_early_use(asm_reader *in, const asm_macros *macros, const char *name) {
    const symbol *macro = symbols_find(&macros->names, name);
    if (macro && macro->statement > in->scope->statement)
        asm_error(in->log, "the macro '%s' has to be defined above its first use", macro->name);
}

static void encode(asm_course *course, const asm_instruction_set *set, const asm_line *line) {
    char operand[ASM_WORD_SIZE];
    asm_read_word(line->operands, operand);
    if (asm_keeps_error(course->in->log) && asm_keyword_of(operand) == KEYWORD_MACRO &&
        !asm_symbol(course->in->scope, operand))
        asm_error(course->in->log, "'%s' is an instruction, so a macro needs another name",
                  line->word);
    set->encode(set, line->word, course->in, course->out);
}

const asm_macro *statement_read(asm_course *course, const asm_macros *macros,
                                const asm_line *line) {
    asm_reader *in = course->in;
    in->at = line->operands;
    if (asm_has_bare_label(line))
        refuse_early_use(in, macros, line->label);
    if (line->equates)
        equate(in, line);
    else if (line->label[0])
        statement_define_label(course, line);
    const asm_instruction_set *set = course->setup->sets[course->language];
    const asm_macro *macro = macro_find(macros, in->scope, line->word);
    if (set->has_mnemonic(line->word)) {
        encode(course, set, line);
    } else if (macro) {
        return macro;
    } else if (!line->equates && *line->statement && !asm_directive(course, line->word)) {
        const asm_instruction_set *owner = asm_set_with(course->setup->sets, line->word);
        refuse_early_use(in, macros, line->word);
        if (owner)
            asm_error(in->log, "'%s' needs 'cpu %s' before it", line->word, owner->name);
        report_unknown(course, macros, line);
    }
    asm_expect_end(in);
    point_at_statement(in->log, line);
    return NULL;
}

void statement_define_given(asm_course *course) {
    asm_reader *in = course->in;
    const asm_setup *setup = course->setup;
    if (setup->constant_count > 0)
        in->scope->given_at = ++in->scope->statement;
    for (size_t i = 0; i < setup->constant_count; i++) {
        const char *name = setup->constants[i].name;
        in->log->failed = false;
        if (!expression_name_length(name) || name[expression_word_length(name)])
            asm_error(in->log, "-D cannot define '%s', which is no name in assembler source", name);
        else
            asm_define(in->scope, in->log, name, SYMBOL_CONSTANT, setup->constants[i].value, "");
    }
}
