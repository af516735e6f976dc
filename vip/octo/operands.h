/* Reads the names, registers and numbers that Octo's statements take. */
#ifndef VIP_OCTO_OPERANDS_H
#define VIP_OCTO_OPERANDS_H

#include "vip/octo/code.h"

/* 0 to 15 for v0 to vF or an alias, and otherwise -1. */
int32_t register_named(const octo_code *code, octo_token token);

static inline bool register_is_next(const octo_code *code) {
    return register_named(code, tokens_peek(&code->in)) >= 0;
}

/* Whether the token is a number or a name that has one. */
bool value_named(const octo_code *code, octo_token token, double *value);

/* Any token but a number or a word of the language. */
octo_name *operand_name(octo_code *code);

uint32_t operand_register(octo_code *code);
double operand_value(octo_code *code);
uint32_t operand_nibble(octo_code *code);
uint32_t operand_word(octo_code *code);

/* The caller frees it. */
character_list operand_string(octo_code *code);

/* From -128 to 255. */
uint32_t operand_byte(octo_code *code);

/* The value without its fraction, if it lies within the range. `what` is "a byte" or the like. */
int32_t operand_within(octo_code *code, double value, int32_t least, int32_t most,
                       const char *what);

/* Fills the slot with an address, which may be a label that is still to come. */
void operand_address(octo_code *code, address_slot slot);

/* An instruction with such an address in its low twelve bits. */
void code_with_address(octo_code *code, uint32_t opcode);

#endif
