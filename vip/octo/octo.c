#include "vip/octo/octo.h"

#include <stdlib.h>
#include <string.h>

#include "vip/chip8/opcodes.h"
#include "vip/octo/control.h"
#include "vip/octo/directives.h"
#include "vip/octo/instructions.h"
#include "vip/octo/macros.h"
#include "vip/octo/operands.h"

typedef struct {
    octo_code code;
    octo_control control;
    macro_list macros;
    bool jumps_to_main; /* from the first two bytes, unless `main` comes first */
    const octo_name *last_predefined;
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

static void define_label(compiler *c) {
    octo_code *code = &c->code;
    octo_name *name = operand_name(code);
    const bool is_first = code->out.address == OCTO_START || code->out.address == OCTO_START + 2;
    if (is_first && strcmp(name->text, "main") == 0) {
        c->jumps_to_main = false;
        code->out.address = OCTO_START;
    }
    code_define(code, name, NAME_LABEL, code->out.address);
}

static void compile_statement(compiler *c) {
    octo_code *code = &c->code;
    token_stream *in = &code->in;
    if (tokens_peek(in).is_number)
        code_byte(code, operand_byte(code));
    else if (tokens_accept(in, ":"))
        define_label(c);
    else if (tokens_accept(in, ":macro"))
        macro_define(&c->macros, code);
    else if (tokens_accept(in, ":stringmode"))
        macro_define_string_mode(&c->macros, code);
    else if (!instruction_statement(code) && !control_statement(&c->control, code) &&
             !directive_statement(code) && !macro_expand(&c->macros, code))
        code_with_address(code, 0x2000);
}

static void link_main(compiler *c) {
    octo_code *code = &c->code;
    const octo_name *entry = octo_name_find(&code->names, "main");
    code->in.log.line = code->in.source_line = 1;
    if (!entry || entry->kind != NAME_LABEL) {
        tokens_fail(&code->in, "an Octo program starts at ': main', and this has none");
    } else if (c->jumps_to_main) {
        code->out.address = OCTO_START;
        code_word(code, 0x1000);
        code_fill(code, (address_slot){OCTO_START, OCTO_START + 1}, (uint32_t)entry->value);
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
}

assembly *octo_compile(const char *name, const char *text) {
    assembly *result = allocate(1, sizeof *result);
    compiler *c = allocate(1, sizeof *c);
    octo_code *code = &c->code;
    tokens_open(&code->in, result, name, text);
    code->out = (asm_output){.log = &code->in.log, .address = OCTO_START + 2};
    predefine(code);
    c->last_predefined = code->names.last;
    c->jumps_to_main = true;
    while (tokens_remain(&code->in))
        compile_statement(c);
    control_finish(&c->control, code);
    link_main(c);
    code_check_labels(code);
    finish(c, result);
    macros_free(&c->macros);
    octo_names_free(&code->names);
    free(code->uses.items);
    tokens_close(&code->in);
    free(c);
    return result;
}
