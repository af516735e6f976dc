#include "vip/octo/directives.h"

#include "vip/octo/calc.h"
#include "vip/octo/marks.h"
#include "vip/octo/operands.h"

static bool brace_is_next(const octo_code *code) {
    return token_is(tokens_peek(&code->in), "{");
}

/* An error in a definition is one of its name, unless the value has had one. */
static void define(octo_code *code, octo_name *name, token_site site, value_kind kind,
                   double value) {
    if (!code->in.log.failed)
        tokens_turn_to(&code->in, site);
    code_define(code, name, kind, value);
}

/* Octo has no conditionals with which to give a default, so a :const gives way to -D. */
static void do_const(octo_code *code) {
    octo_name *name = operand_name(code);
    const token_site site = tokens_site(&code->in);
    const double value = operand_value(code);
    if (!name->is_given)
        define(code, name, site, NAME_CONSTANT, value);
    name->is_given = false;
}

static void do_calc(octo_code *code) {
    octo_name *name = operand_name(code);
    const token_site site = tokens_site(&code->in);
    define(code, name, site, NAME_CALCULATED, calc_braced(code));
}

static void do_alias(octo_code *code) {
    octo_name *name = operand_name(code);
    if (name->kind != NAME_UNDEFINED)
        tokens_complain(&code->in, "'%.60s' is already defined", name->text);
    const uint8_t v = brace_is_next(code)
                          ? (uint8_t)operand_within(code, calc_braced(code), 0, 15, "a register")
                          : (uint8_t)operand_register(code);
    name->is_realiased |= name->is_alias && name->alias != v;
    name->is_alias = true;
    name->alias = v;
    mark_alias(code, name);
}

static void do_next(octo_code *code) {
    code_define(code, operand_name(code), NAME_LABEL, code->out.address + 1);
}

static void do_org(octo_code *code) {
    const uint32_t address = (uint32_t)calc_bits(calc_or_value(code)) & UINT16_MAX;
    if (!code->in.log.failed)
        code->out.address = address;
}

static void do_byte(octo_code *code) {
    code->is_data = true;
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
    code->is_data = true;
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
    const token_site site = tokens_site(&code->in);
    const char *message = brace_is_next(code) ? "" : tokens_next(&code->in).text;
    const double value = calc_braced(code);
    /* After an error, addresses may be wrong. */
    if (value > 0 || value < 0 || code->in.log.result->error_count)
        return;
    tokens_turn_to(&code->in, site);
    tokens_complain(&code->in, "the assertion fails%s%.200s", *message ? ": " : "", message);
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
                      {":monitor", mark_monitor},
                      {":proto", do_proto},
                      {":breakpoint", mark_breakpoint}};
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        if (tokens_accept(&code->in, directives[i].word)) {
            directives[i].obey(code);
            return true;
        }
    return false;
}
