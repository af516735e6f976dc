#include "cdp1802/asm/macros.h"

#include <stdlib.h>
#include <string.h>

#include "cdp1802/asm/directives.h"
#include "cdp1802/asm/keywords.h"

const asm_macro *macro_find(const asm_macros *macros, const asm_scope *scope, const char *name) {
    const symbol *found = symbols_find(&macros->names, name);
    return found && found->statement < scope->statement ? &macros->all[found->value] : NULL;
}

static char *copy_of(asm_slice slice) {
    char *copy = calloc(slice.length + 1, 1);
    return copy ? memcpy(copy, slice.start, slice.length) : NULL;
}

static void check_parameters(asm_log *log, const char *text) {
    asm_slices list;
    asm_split_list(&list, text);
    if (list.count > ASM_MAX_PARAMETERS)
        asm_error(log, "a macro has up to %d parameters", ASM_MAX_PARAMETERS);
    symbol_table seen = {0};
    for (uint32_t i = 0; i < list.count && !log->failed; i++) {
        const asm_slice item = list.items[i];
        char name[ASM_MAX_LINE];
        snprintf(name, sizeof name, "%.*s", (int)item.length, item.start);
        asm_point(log, item.start, item.start + item.length);
        if (!expression_name_length(name) || expression_word_length(name) != item.length ||
            !symbols_add(&seen, name))
            asm_error(log, "a parameter has to be a plain name, not '%.70s'", name);
        else if (seen.count == i)
            asm_error(log, "there are two parameters named '%s'", name);
    }
    symbols_free(&seen);
}

static void check_name(asm_log *log, const asm_instruction_set *in_force, const asm_line *line) {
    char word[ASM_WORD_SIZE];
    asm_read_word(line->label, word);
    if (!word[0])
        asm_error(log, "a macro's name comes first, as in 'name MACRO a, b'");
    else if (word[0] == '.')
        asm_error(log, "a macro's name cannot begin with a dot");
    else if (asm_is_directive(word) || asm_keyword_of(word) || strcmp(word, "INCBIN") == 0 ||
             in_force->has_mnemonic(word))
        asm_error(log, "'%s' already has a meaning, so a macro needs another name", line->label);
}

static symbol *add_macro(asm_macros *macros, const char *name, uint32_t statement) {
    macros->all = macros->all ? macros->all : calloc(ASM_MAX_MACROS, sizeof *macros->all);
    symbol *added = macros->all && macros->names.count < ASM_MAX_MACROS
                        ? symbols_add(&macros->names, name)
                        : NULL;
    if (added) {
        added->value = macros->names.count - 1;
        added->statement = statement;
    }
    return added;
}

asm_macro *macro_begin(asm_macros *macros, asm_reader *in, const asm_instruction_set *in_force,
                       const asm_line *line) {
    const char *name = skip_blanks(line->code);
    asm_point(in->log, name, name + strlen(line->label));
    check_name(in->log, in_force, line);
    if (in->log->failed)
        return NULL;
    const symbol *named = symbols_find(&macros->names, line->label);
    named = named ? named : add_macro(macros, line->label, in->scope->statement);
    if (!named)
        asm_error(in->log, "at most %d macros with names of up to %d characters fit",
                  ASM_MAX_MACROS, EXPRESSION_MAX_NAME - 1);
    else if (named->statement != in->scope->statement)
        asm_error(in->log, "the macro '%s' is already defined", line->label);
    if (!named || in->log->failed)
        return NULL;
    check_parameters(in->log, line->operands);
    asm_macro *macro = &macros->all[named->value];
    if (!in->log->failed && !macro->parameters)
        macro->parameters = copy_of((asm_slice){line->operands, strlen(line->operands)});
    return macro;
}

/* Some assemblers put arguments into strings, which must be what the author wants of a
 * parameter with no other use. */
static void check_strings(const asm_macro *macro, const asm_log *log) {
    asm_slices list;
    asm_split_list(&list, macro->parameters);
    asm_log at_opening = {.result = log->result, .final_pass = true, .place = macro->body.opening};
    at_opening.place.call = log->place.call;
    for (const asm_slice *name = list.items; name < list.items + list.count; name++) {
        const name_use use = asm_use_of(*name, macro->body.text);
        if (use.is_in_string && !use.is_in_code)
            asm_error(
                &at_opening,
                "the parameter '%.*s' is used only within a string, where it is not replaced; "
                "give the macro a whole string",
                (int)name->length, name->start);
        else if (use.is_in_string && name->length > 1)
            asm_warn(&at_opening,
                     "'%.*s' is not replaced within a string here, but is in some assemblers; give "
                     "the parameter another name",
                     (int)name->length, name->start);
    }
}

void macro_finish(asm_macro *macro, asm_log *log, asm_body body) {
    if (!macro->lines && (macro->lines = copy_of(body.text)) != NULL)
        macro->body = (asm_body){{macro->lines, body.text.length}, body.opening};
    if (log->final_pass && macro->parameters)
        check_strings(macro, log);
}

/* Arguments are text, so `>address` with `table+1` adds 1 to the high byte. */
static void doubt_argument(const asm_macro *macro, asm_log *log, asm_slice parameter,
                           asm_slice argument) {
    const uint32_t line =
        asm_is_sum(argument) ? asm_use_of(parameter, macro->body.text).tight_line : 0;
    if (line)
        asm_warn(log,
                 "an operator beside '%.*s' on line %u takes only a part of '%.*s'; put one of "
                 "them in parentheses",
                 (int)parameter.length, parameter.start, macro->body.opening.line + line,
                 (int)argument.length, argument.start);
}

bool macro_match(const asm_macro *macro, asm_log *log, const asm_line *line, asm_slices *parameters,
                 asm_slices *arguments) {
    const int length = (int)strlen(line->word);
    if (!macro->parameters || !macro->lines) {
        asm_error(log, "the macro '%.*s' has an error in its definition", length, line->statement);
        return false;
    }
    asm_split_list(parameters, macro->parameters);
    asm_split_list(arguments, line->operands);
    if (arguments->count != parameters->count)
        asm_error(log, "'%.*s' takes %zu argument%s, not %zu", length, line->statement,
                  parameters->count, parameters->count == 1 ? "" : "s", arguments->count);
    for (size_t i = 0; i < parameters->count && log->final_pass && !log->failed; i++)
        doubt_argument(macro, log, parameters->items[i], arguments->items[i]);
    return arguments->count == parameters->count;
}

void asm_macros_free(asm_macros *macros) {
    for (uint32_t i = 0; i < macros->names.count; i++) {
        free(macros->all[i].parameters);
        free(macros->all[i].lines);
    }
    free(macros->all);
    symbols_free(&macros->names);
}
