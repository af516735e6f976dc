#include "vip/chip8/instruction_set.h"

#include <ctype.h>
#include <string.h>

#include "vip/chip8/chipper.h"
#include "vip/chip8/opcodes.h"

typedef struct {
    const char *start;
    char text[EXPRESSION_MAX_NAME]; /* without blanks; enough to tell a register or a keyword */
} operand;

static size_t split_operands(const char *at, operand operands[CHIP8_MAX_OPERANDS + 1]) {
    size_t count = 0;
    for (bool more = *at != '\0'; more && count <= CHIP8_MAX_OPERANDS; count++) {
        operand *next = &operands[count];
        *next = (operand){.start = at};
        size_t length = 0;
        for (bool quoted = false; *at && (quoted || *at != ','); at++) {
            quoted ^= *at == '\'';
            if (!isspace((unsigned char)*at) && length + 1 < sizeof next->text)
                next->text[length++] = *at;
        }
        more = *at == ',';
        at += more;
    }
    return count;
}

static bool is_keyword(const char *text) {
    static const char *const keywords[] = {"I", "[I]", "DT", "ST", "K", "F", "B"};
    for (size_t i = 0; i < sizeof keywords / sizeof *keywords; i++)
        if (names_equal(text, keywords[i]))
            return true;
    return false;
}

static bool operand_fits(const asm_reader *in, const char *wanted, const char *text) {
    const int32_t v = asm_register(in->scope, text);
    switch (wanted[0]) {
    case 'x':
    case 'y':
    case 'z': return v >= 0;
    case 'V': return v == 0;
    case 'n':
        return v < 0 && (!is_keyword(text) ||
                         (in->hex_by_default && isxdigit((unsigned char)text[0]) && !text[1]));
    default: return names_equal(wanted, text);
    }
}

static bool form_fits(const asm_reader *in, const chip8_instruction *form, const operand *operands,
                      size_t count) {
    size_t i = 0;
    for (; i < CHIP8_MAX_OPERANDS && form->operands[i]; i++)
        if (i == count || !operand_fits(in, form->operands[i], operands[i].text))
            return false;
    return i == count;
}

static int64_t read_number(asm_reader *in, uint16_t mask) {
    const int64_t value = mask == 0xFF    ? asm_value_in(in, -128, 255, "a byte")
                          : mask == 0xFFF ? asm_value_in(in, 0, mask, "an address")
                                          : asm_value_in(in, 0, mask, "a height");
    asm_expect_end(in);
    return value & mask;
}

static int64_t encode_form(asm_reader *in, const chip8_instruction *form, const operand *operands) {
    int64_t word = chip8_fixed_bits(form->pattern);
    for (size_t i = 0; i < CHIP8_MAX_OPERANDS && form->operands[i]; i++) {
        const int64_t v = asm_register(in->scope, operands[i].text);
        in->at = operands[i].start;
        switch (form->operands[i][0]) {
        case 'x': word |= v * 0x100; break;
        case 'y': word |= v * 0x010; break;
        case 'z': word |= v * 0x110; break;
        case 'n': word |= read_number(in, chip8_field_mask(form->pattern, 'N')); break;
        default: break;
        }
    }
    return word;
}

static bool has_mnemonic(const char *word) {
    for (size_t i = 0; i < chip8_instruction_count; i++)
        if (strcmp(chip8_instructions[i].mnemonic, word) == 0)
            return true;
    return false;
}

static void encode(const asm_instruction_set *set, const char *word, asm_reader *in,
                   asm_output *out) {
    const asm_language language = set == &chip8x_instruction_set ? LANGUAGE_CHIP8X : LANGUAGE_CHIP8;
    operand operands[CHIP8_MAX_OPERANDS + 1] = {{0}};
    const size_t count = split_operands(in->at, operands);
    const chip8_instruction *form = NULL;
    for (size_t i = 0; i < chip8_instruction_count && !form; i++)
        if (strcmp(chip8_instructions[i].mnemonic, word) == 0 &&
            chip8_instructions[i].language <= language &&
            form_fits(in, &chip8_instructions[i], operands, count))
            form = &chip8_instructions[i];
    if (!form)
        asm_error(in->log, "CHIP-8 has no instruction '%s %.60s'", word, in->at);
    else if (form->operands[0] && form->operands[0][0] == 'z' &&
             asm_register(in->scope, operands[0].text) != 0)
        chipper_doubt_shift(in->log, in->habits, word, operands[0].text);
    asm_emit_word(out, form ? encode_form(in, form, operands) : 0);
    in->at = "";
}

static const char *mnemonic(uint8_t n, bool if_bare) {
    return n < chip8_instruction_count && !(if_bare && chip8_instructions[n].operands[0])
               ? chip8_instructions[n].mnemonic
               : NULL;
}

#define BOTH_DIALECTS                                                                              \
    .register_letter = 'V', .has_mnemonic = has_mnemonic, .encode = encode, .mnemonic = mnemonic,  \
    .rivals = chipper_rivals, .doubt_number = chipper_doubt_number,                                \
    .doubt_address = chipper_doubt_address

const asm_instruction_set chip8_instruction_set = {"chip8", "chip-8", 0x200, BOTH_DIALECTS};
const asm_instruction_set chip8x_instruction_set = {"chip8x", "chip-8x", 0x300, BOTH_DIALECTS};
