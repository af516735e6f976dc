#include "vip/octo/directives.h"

#include "vip/octo/calc.h"
#include "vip/octo/operands.h"

static bool brace_is_next(const octo_code *code) {
    return token_is(tokens_peek(&code->in), "{");
}

static void do_const(octo_code *code) {
    octo_name *name = operand_name(code);
    code_define(code, name, NAME_CONSTANT, operand_value(code));
}

static void do_calc(octo_code *code) {
    octo_name *name = operand_name(code);
    code_define(code, name, NAME_CALCULATED, calc_braced(code));
}

static void do_alias(octo_code *code) {
    octo_name *name = operand_name(code);
    if (name->kind != NAME_UNDEFINED)
        tokens_fail(&code->in, "'%.60s' is already defined", name->text);
    name->alias = brace_is_next(code)
                      ? (uint8_t)operand_within(code, calc_braced(code), 0, 15, "a register")
                      : (uint8_t)operand_register(code);
    name->is_alias = true;
}

static void do_next(octo_code *code) {
    code_define(code, operand_name(code), NAME_LABEL, code->out.address + 1);
}

static void do_org(octo_code *code) {
    code->out.address = (uint32_t)calc_bits(calc_or_value(code)) & UINT16_MAX;
}

static void do_byte(octo_code *code) {
    code_byte(code,
              brace_is_next(code) ? (uint32_t)calc_bits(calc_braced(code)) : operand_byte(code));
}

static void do_call(octo_code *code) {
    if (brace_is_next(code))
        code_word(code, 0x2000 | ((uint32_t)calc_bits(calc_braced(code)) & OCTO_LAST_ADDRESS));
    else
        code_with_address(code, 0x2000);
}

static void do_pointer(octo_code *code) {
    double value = 0;
    if (brace_is_next(code))
        code_word(code, (uint32_t)calc_bits(calc_braced(code)));
    else if (value_named(code, tokens_peek(&code->in), &value))
        code_word(code, operand_word(code));
    else
        code_with_address(code, 0);
}

static void do_unpack(octo_code *code) {
    const bool is_long = tokens_accept(&code->in, "long");
    const uint32_t nibble = is_long ? 0 : operand_nibble(code);
    const address_slot slot = {code->out.address + 1, code->out.address + 3};
    double known = 0;
    const bool is_wide = is_long && value_named(code, tokens_peek(&code->in), &known);
    const uint32_t value = is_wide ? operand_word(code) : nibble << 12;
    code_word(code, 0x6000U | (uint32_t)octo_name_find(&code->names, "unpack-hi")->alias << 8 |
                        value >> 8);
    code_word(code, 0x6000U | (uint32_t)octo_name_find(&code->names, "unpack-lo")->alias << 8 |
                        (value & 0xFF));
    if (!is_wide)
        operand_address(code, slot);
}

static void do_assert(octo_code *code) {
    const char *message = brace_is_next(code) ? "" : tokens_next(&code->in).text;
    const double value = calc_braced(code);
    if (!(value > 0 || value < 0))
        tokens_fail(&code->in, "the assertion fails%s%.200s", *message ? ": " : "", message);
}

/* Its name is for the debugger alone, and may be that of anything else. */
static void do_breakpoint(octo_code *code) {
    symbols_add_octo(&code->in.log.result->symbols, tokens_next(&code->in).text, SYMBOL_LABEL,
                     code->out.address);
}

/* What to watch, then a length or a format. */
static void do_monitor(octo_code *code) {
    if (register_is_next(code))
        operand_register(code);
    else
        operand_value(code);
    tokens_next(&code->in);
}

/* Early versions of Octo needed this before a forward reference. */
static void do_proto(octo_code *code) {
    tokens_next(&code->in);
}

bool directive_statement(octo_code *code) {
    static const struct {
        const char *word;
        void (*obey)(octo_code *code);
    } directives[] = {{":const", do_const},
                      {":calc", do_calc},
                      {":alias", do_alias},
                      {":next", do_next},
                      {":org", do_org},
                      {":byte", do_byte},
                      {":call", do_call},
                      {":pointer", do_pointer},
                      {":unpack", do_unpack},
                      {":assert", do_assert},
                      {":monitor", do_monitor},
                      {":proto", do_proto},
                      {":breakpoint", do_breakpoint}};
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        if (tokens_accept(&code->in, directives[i].word)) {
            directives[i].obey(code);
            return true;
        }
    return false;
}
