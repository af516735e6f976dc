#include "vip/octo/macros.h"

#include <stdlib.h>
#include <string.h>

#include "vip/octo/operands.h"

enum { MAX_PARAMETERS = 64, MAX_ALPHABET = 1024 };

static void read_body(token_stream *in, token_list *body) {
    tokens_expect(in, "{");
    const token_site brace = tokens_site(in);
    for (size_t depth = 1; tokens_remain(in);) {
        const octo_token token = tokens_next(in);
        depth += token_is(token, "{");
        depth -= token_is(token, "}");
        if (depth == 0)
            return;
        LIST_ADD(*body, token);
    }
    tokens_turn_to(in, brace);
    tokens_fail(in, "this '{' has no '}'");
}

static void add_parameter(octo_macro *macro, const char *name) {
    LIST_ADD(macro->parameters, (octo_token){.text = name});
}

void macro_define(macro_list *macros, octo_code *code) {
    token_stream *in = &code->in;
    octo_name *name = operand_name(code);
    octo_macro macro = {0};
    if (name->macro)
        tokens_fail(in, "the macro '%.60s' is already defined", name->text);
    while (tokens_remain(in) && !token_is(tokens_peek(in), "{")) {
        if (macro.parameters.count == MAX_PARAMETERS)
            tokens_fail(in, "a macro takes up to %d arguments; is its '{' missing?",
                        MAX_PARAMETERS);
        add_parameter(&macro, operand_name(code)->text);
    }
    read_body(in, &macro.body);
    LIST_ADD(*macros, macro);
    name->macro = macros->count;
}

/* The definition whose alphabet has the character, or NULL. */
static const octo_macro *mode_for(const macro_list *macros, size_t index, uint32_t character,
                                  size_t *place) {
    for (; index; index = macros->items[index - 1].other_alphabet) {
        const character_list *alphabet = &macros->items[index - 1].alphabet;
        for (*place = 0; *place < alphabet->count; ++*place)
            if (alphabet->items[*place] == character)
                return &macros->items[index - 1];
    }
    return NULL;
}

void macro_define_string_mode(macro_list *macros, octo_code *code) {
    token_stream *in = &code->in;
    octo_name *name = operand_name(code);
    const character_list alphabet = operand_string(code);
    if (name->macro && !macros->items[name->macro - 1].is_string_mode)
        tokens_fail(in, "'%.60s' is already a macro", name->text);
    if (alphabet.count == 0)
        tokens_fail(in, "a string mode needs an alphabet");
    LIST_ADD(*macros, (octo_macro){.is_string_mode = true, .other_alphabet = name->macro});
    name->macro = macros->count;
    octo_macro *mode = &macros->items[macros->count - 1];
    for (size_t i = 0, place = 0; i < alphabet.count && !in->log.failed; i++) {
        if (mode_for(macros, name->macro, alphabet.items[i], &place))
            tokens_fail(in, "character %zu is in the alphabet of '%.60s' already", i + 1,
                        name->text);
        if (++name->letters > MAX_ALPHABET)
            tokens_fail(in, "a string mode has up to %d characters", MAX_ALPHABET);
        LIST_ADD(mode->alphabet, alphabet.items[i]);
    }
    free(alphabet.items);
    add_parameter(mode, "CHAR");
    add_parameter(mode, "INDEX");
    add_parameter(mode, "VALUE");
    read_body(in, &mode->body);
}

static void push_body(token_stream *in, const octo_macro *macro, const octo_token *arguments,
                      uint32_t calls, uint32_t call) {
    for (size_t i = macro->body.count; i-- > 0 && !in->log.failed;) {
        const octo_token written = macro->body.items[i];
        octo_token token = token_is(written, "CALLS") ? token_of_number(calls) : written;
        for (size_t p = 0; p < macro->parameters.count; p++)
            if (token_is(written, macro->parameters.items[p].text))
                token = arguments[p];
        token.site = written.site;
        token.site.place.call = call;
        tokens_push(in, token);
    }
}

/* The last character's tokens are pushed first, so that they come out last. */
static void expand_string(const macro_list *macros, octo_code *code, octo_name *name,
                          uint32_t call) {
    const character_list string = operand_string(code);
    for (size_t i = string.count, place = 0; i-- > 0 && !code->in.log.failed;) {
        const octo_macro *mode = mode_for(macros, name->macro, string.items[i], &place);
        const octo_token arguments[] = {token_of_number(string.items[i]),
                                        token_of_number((double)i), token_of_number((double)place)};
        if (mode)
            push_body(&code->in, mode, arguments, name->calls + (uint32_t)i, call);
        else
            tokens_fail(&code->in, "character %zu of this string is not in the alphabet of '%.60s'",
                        i + 1, name->text);
    }
    name->calls += (uint32_t)string.count;
    free(string.items);
}

bool macro_expand(const macro_list *macros, octo_code *code) {
    token_stream *in = &code->in;
    octo_name *name = octo_name_find(&code->names, tokens_peek(in).text);
    if (!name || !name->macro)
        return false;
    const uint32_t call = source_add_call(&in->log.result->source, tokens_next(in).site.place);
    const octo_macro *macro = &macros->items[name->macro - 1];
    if (macro->is_string_mode) {
        expand_string(macros, code, name, call);
        return true;
    }
    octo_token arguments[MAX_PARAMETERS];
    for (size_t i = 0; i < macro->parameters.count; i++)
        arguments[i] = tokens_next(in);
    push_body(in, macro, arguments, name->calls++, call);
    return true;
}

void macros_free(macro_list *macros) {
    for (size_t i = 0; i < macros->count; i++) {
        free(macros->items[i].parameters.items);
        free(macros->items[i].body.items);
        free(macros->items[i].alphabet.items);
    }
    free(macros->items);
}
