#include "vip/octo/octo.h"

#include <stdlib.h>
#include <string.h>

#include "vip/chip8/opcodes.h"
#include "vip/octo/control.h"
#include "vip/octo/directives.h"
#include "vip/octo/instructions.h"
#include "vip/octo/listing.h"
#include "vip/octo/macros.h"
#include "vip/octo/operands.h"
#include "vip/octo/words.h"

typedef struct {
    octo_code code;
    octo_control control;
    macro_list macros;
    bool jumps_to_main; /* from the first two bytes, unless `main` comes first */
    source_place main;
    const octo_name *last_predefined;
    LIST_OF(source_span) spans; /* they go into the map when every address has been filled in */
} compiler;

static void predefine(octo_code *code) {
    static const char *const keys[] = {"OCTO_KEY_X", "OCTO_KEY_1", "OCTO_KEY_2", "OCTO_KEY_3",
                                       "OCTO_KEY_Q", "OCTO_KEY_W", "OCTO_KEY_E", "OCTO_KEY_A",
                                       "OCTO_KEY_S", "OCTO_KEY_D", "OCTO_KEY_Z", "OCTO_KEY_C",
                                       "OCTO_KEY_4", "OCTO_KEY_R", "OCTO_KEY_F", "OCTO_KEY_V"};
    static const char *const unpacked[] = {"unpack-hi", "unpack-lo"};
    for (uint32_t key = 0; key < COUNT_OF(keys); key++)
        code_define(code, octo_name_add(&code->names, keys[key]), NAME_CONSTANT, key);
    for (size_t v = 0; v < COUNT_OF(unpacked); v++) {
        octo_name *name = octo_name_add(&code->names, unpacked[v]);
        name->is_alias = true;
        name->alias = (uint8_t)v;
    }
}

static void define_given(octo_code *code, const asm_constant *given) {
    const octo_token token = {.text = given->name, .length = (uint32_t)strlen(given->name)};
    octo_name *name = octo_name_add(&code->names, token.text);
    tokens_turn_to(&code->in, (token_site){.place.file = 1});
    if (word_is_reserved(token) || register_named(code, token) >= 0 || name->kind != NAME_UNDEFINED)
        tokens_complain(&code->in, "-D cannot define '%s', which has a meaning in Octo",
                        token.text);
    code_define(code, name, NAME_CONSTANT, (double)given->value);
    name->is_given = true;
}

static void define_label(compiler *c) {
    octo_code *code = &c->code;
    octo_name *name = operand_name(code);
    const bool is_first = code->out.address == OCTO_START || code->out.address == OCTO_START + 2;
    const bool is_main = strcmp(name->text, "main") == 0;
    if (is_main)
        c->main = code->in.log.place;
    if (is_first && is_main && name->kind == NAME_UNDEFINED) {
        c->jumps_to_main = false;
        code->out.address = OCTO_START;
    }
    code_define(code, name, NAME_LABEL, code->out.address);
}

/* Without the macro, each of its uses would seem to be an error too. */
static void define_macro(compiler *c, void (*define)(macro_list *macros, octo_code *code)) {
    define(&c->macros, &c->code);
    if (c->code.in.log.failed)
        tokens_stop(&c->code.in, STREAM_ABANDONED);
}

/* A misspelt word reads as a call, and what follows it as more statements. If one of those cannot
 * be read, the word is the likelier fault. */
static void compile_call(octo_code *code) {
    const octo_token token = tokens_peek(&code->in);
    const octo_token next = tokens_ahead(&code->in, 1);
    double unused = 0;
    const bool has_operand = register_named(code, next) >= 0 &&
                             next.site.place.line == token.site.place.line &&
                             !word_assigns(tokens_ahead(&code->in, 2));
    if (!has_operand || word_is_reserved(token) || value_named(code, token, &unused)) {
        octo_name_add(&code->names, token.text)->is_called = true;
        code_with_address(code, 0x2000);
        return;
    }
    code_report_name(code, operand_name(code), token.site, AS_MACRO | AS_WORD,
                     "is no statement or macro");
    tokens_stop(&code->in, STREAM_LOST);
}

static void compile_statement(compiler *c) {
    octo_code *code = &c->code;
    token_stream *in = &code->in;
    code->is_data = tokens_peek(in).is_number;
    if (code->is_data)
        code_byte(code, operand_byte(code));
    else if (tokens_accept(in, ":"))
        define_label(c);
    else if (tokens_accept(in, ":macro"))
        define_macro(c, macro_define);
    else if (tokens_accept(in, ":stringmode"))
        define_macro(c, macro_define_string_mode);
    else if (!instruction_statement(code) && !control_statement(&c->control, code) &&
             !directive_statement(code) && !macro_expand(&c->macros, code))
        compile_call(code);
}

static asm_language language_at(const uint8_t *bytes) {
    const chip8_instruction *instruction =
        chip8_decode((uint16_t)(bytes[0] << 8 | bytes[1]), LANGUAGE_SUPER_CHIP);
    return instruction ? instruction->language : LANGUAGE_CHIP8;
}

/* Notes the bytes that were just made. Data that goes on along a line is one span. */
static void note_span(compiler *c, source_place place) {
    const asm_output *out = &c->code.out;
    const source_span span = {place, out->address - out->line_bytes, out->line_bytes,
                              LANGUAGE_CHIP8, c->code.is_data};
    if (span.size == 0 || span.address < OCTO_START)
        return;
    source_span *last = c->spans.count ? &c->spans.items[c->spans.count - 1] : NULL;
    if (last && last->is_data && span.is_data && last->address + last->size == span.address &&
        last->place.line == place.line && last->place.call == place.call)
        last->size += span.size;
    else
        LIST_ADD(c->spans, span);
}

static void compile_statements(compiler *c) {
    octo_code *code = &c->code;
    while (tokens_remain(&code->in)) {
        const token_site site = tokens_peek(&code->in).site;
        tokens_turn_to(&code->in, site);
        code->out.line_bytes = code->in.open_braces = 0;
        compile_statement(c);
        note_span(c, site.place);
        /* What is skipped may have defined any of its names. */
        for (octo_token skipped; tokens_skip(&code->in, &skipped);) {
            octo_name_add(&code->names, skipped.text)->is_doubtful = true;
            if (token_is(skipped, ":macro") || token_is(skipped, ":stringmode"))
                tokens_stop(&code->in, STREAM_ABANDONED);
        }
    }
}

static void link_main(compiler *c) {
    octo_code *code = &c->code;
    const octo_name *entry = octo_name_add(&code->names, "main");
    tokens_turn_to(&code->in, (token_site){.place = c->main});
    code->in.log.failed |= entry->is_doubtful;
    if (entry->kind != NAME_LABEL) {
        tokens_complain(&code->in, "an Octo program starts at ': main', and this has none");
    } else if (c->jumps_to_main) {
        code->out.address = OCTO_START;
        code_word(code, 0x1000);
        code_fill(code, (address_slot){OCTO_START, OCTO_START + 1}, (uint32_t)entry->value);
        source_add_span(&code->in.log.result->source,
                        (source_span){c->main, OCTO_START, 2, LANGUAGE_CHIP8, false},
                        code->in.log.result->memory);
    }
}

/* Some errors show only at the end, but people mend them from the top. */
static void sort_errors(assembly *result) {
    asm_message *errors = result->errors;
    for (uint32_t i = 1; i < MIN_OF(result->error_count, ASM_MAX_ERRORS); i++) {
        const asm_message moved = errors[i];
        uint32_t to = i;
        for (; to > 0 && errors[to - 1].place.line > moved.place.line; to--)
            errors[to] = errors[to - 1];
        errors[to] = moved;
    }
}

static void finish(const compiler *c, assembly *result) {
    result->first_language = LANGUAGE_CHIP8;
    /* What lies below the start was there only for `@` to look at. */
    result->start = result->end > OCTO_START ? OCTO_START : 0;
    result->end = result->start ? MAX_OF(result->end, OCTO_START + 2) : 0;
    for (uint32_t i = 0; i <= OCTO_LAST_ADDRESS; i++)
        result->filled[i] = i >= result->start && i < result->end;
    for (const octo_name *name = c->last_predefined->next; name; name = name->next) {
        if (name->kind != NAME_UNDEFINED && name->value >= 0 && name->value <= UINT16_MAX)
            symbols_add_octo(&result->symbols, name->text,
                             name->kind == NAME_LABEL && name->value >= OCTO_START
                                 ? SYMBOL_LABEL
                                 : SYMBOL_CONSTANT,
                             (uint32_t)name->value);
    }
    for (const octo_name *name = c->last_predefined->next; name; name = name->next)
        if (name->is_alias && !name->is_realiased)
            symbols_add_octo(&result->symbols, name->text, SYMBOL_REGISTER, name->alias);
    for (size_t i = 0; i < c->spans.count; i++) {
        source_span span = c->spans.items[i];
        if (!span.is_data)
            span.language = language_at(result->memory + span.address);
        source_add_span(&result->source, span, result->memory);
    }
}

assembly *octo_compile(const asm_setup *setup) {
    assembly *result = allocate(1, sizeof *result);
    compiler *c = allocate(1, sizeof *c);
    octo_code *code = &c->code;
    tokens_open(&code->in, result, setup->name, setup->text);
    code->out = (asm_output){.log = &code->in.log, .address = OCTO_START + 2};
    predefine(code);
    c->last_predefined = code->names.last;
    c->jumps_to_main = true;
    c->main = (source_place){.file = 1, .line = 1};
    for (size_t i = 0; i < setup->constant_count; i++)
        define_given(code, &setup->constants[i]);
    compile_statements(c);
    control_finish(&c->control, code);
    link_main(c);
    code_check_labels(code);
    sort_errors(result);
    finish(c, result);
    if (setup->listing && result->error_count == 0)
        octo_list(setup->listing, result, c->jumps_to_main);
    free(c->spans.items);
    macros_free(&c->macros);
    octo_names_free(&code->names);
    free(code->uses.items);
    tokens_close(&code->in);
    free(c);
    return result;
}
