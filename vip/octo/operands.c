#include "vip/octo/operands.h"

#include "vip/octo/words.h"

int32_t register_named(const octo_code *code, octo_token token) {
    const octo_name *name = octo_name_find(&code->names, token.text);
    if (name && name->is_alias)
        return name->alias;
    return token.length == 2 && (token.text[0] | 0x20) == 'v' ? hex_digit(token.text[1]) : -1;
}

bool value_named(const octo_code *code, octo_token token, double *value) {
    const octo_name *name = token.is_number ? NULL : octo_name_find(&code->names, token.text);
    *value = name ? name->value : token.number;
    return token.is_number || (name && name->kind != NAME_UNDEFINED);
}

static bool may_be_name(octo_token token) {
    return !token.is_number && token.text[0] && !word_is_reserved(token);
}

octo_name *operand_name(octo_code *code) {
    const octo_token token = tokens_next(&code->in);
    if (word_is_reserved(token))
        tokens_fail(&code->in, "'%s' is a word of Octo's, and cannot be a name", token.text);
    else if (!may_be_name(token))
        tokens_fail(&code->in, "a name should come here, not '%.60s'", token.text);
    return octo_name_add(&code->names, may_be_name(token) ? token.text : "");
}

uint32_t operand_register(octo_code *code) {
    const octo_token token = tokens_next(&code->in);
    const int32_t number = register_named(code, token);
    if (number >= 0)
        return (uint32_t)number;
    if (may_be_name(token))
        code_report_name(code, octo_name_add(&code->names, token.text), token.site, AS_REGISTER,
                         "is not a register");
    else
        tokens_fail(&code->in, "a register should come here, not '%.60s'", token.text);
    return 0;
}

double operand_value(octo_code *code) {
    const octo_token token = tokens_next(&code->in);
    double value = 0;
    if (value_named(code, token, &value))
        code->in.log.failed |=
            !token.is_number && octo_name_find(&code->names, token.text)->is_doubtful;
    else if (!may_be_name(token) || register_named(code, token) >= 0)
        tokens_fail(&code->in, "a number should come here, not '%.60s'", token.text);
    else
        code_report_name(code, octo_name_add(&code->names, token.text), token.site,
                         AS_VALUE | AS_REGISTER | AS_WORD, "is not defined above");
    return value;
}

int32_t operand_within(octo_code *code, double value, int32_t least, int32_t most,
                       const char *what) {
    if (value >= least && value <= most)
        return (int32_t)value;
    tokens_complain(&code->in, "%g does not fit: %s is from %d to %d", value, what, least, most);
    return least;
}

character_list operand_string(octo_code *code) {
    const octo_token token = tokens_next(&code->in);
    if (token.is_number)
        tokens_fail(&code->in, "a string should come here, not a number");
    return token_characters(token);
}

uint32_t operand_nibble(octo_code *code) {
    return (uint32_t)operand_within(code, operand_value(code), 0, 15, "this");
}

uint32_t operand_byte(octo_code *code) {
    return (uint8_t)operand_within(code, operand_value(code), INT8_MIN, UINT8_MAX, "a byte");
}

uint32_t operand_word(octo_code *code) {
    return (uint32_t)operand_within(code, operand_value(code), 0, UINT16_MAX, "an address");
}

void operand_address(octo_code *code, address_slot slot) {
    const octo_token token = tokens_peek(&code->in);
    double value = 0;
    if (value_named(code, token, &value) || register_named(code, token) >= 0)
        code_fill(code, slot, operand_word(code));
    else
        code_await_label(code, operand_name(code), slot);
}

void code_with_address(octo_code *code, uint32_t opcode) {
    const address_slot slot = code_next_slot(code);
    code_word(code, opcode);
    operand_address(code, slot);
}
