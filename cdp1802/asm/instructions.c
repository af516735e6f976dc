/* Encodes the instructions of both languages from their tables. */
#include <ctype.h>
#include <string.h>

#include "cdp1802/asm/assembler.h"
#include "cdp1802/opcodes.h"

static int64_t short_target(assembler *as) {
    const int64_t target = asm_value_in(as, 0, 0xFFFF, "an address");
    const uint32_t page = (as->line_address + 1) >> 8 & 0xFF; /* the operand byte's */
    if (target >> 8 != page)
        asm_error(as, "the short branch to %04X leaves its page, %02X00-%02XFF; use a long branch",
                  (unsigned)target, page, page);
    return target;
}

bool asm_1802_instruction(assembler *as, const char *word) {
    const cdp1802_instruction *instruction = cdp1802_find(word);
    if (!instruction)
        return false;
    if (!*as->at && (strcmp(word, "NBR") == 0 || strcmp(word, "NLBR") == 0))
        asm_error(as, "%s needs an address here; for the opcode alone write %s", word,
                  cdp1802_decode(instruction->opcode)->mnemonic);
    int64_t opcode = instruction->opcode;
    if (instruction->operand == CDP1802_PORT)
        opcode |= asm_value_in(as, 0, 7, "a port");
    if (instruction->operand == CDP1802_REGISTER) {
        opcode |= asm_value_in(as, 0, 15, "a register");
        if (opcode == CDP1802_IDL)
            asm_error(as, "there is no LDN R0: its opcode is IDL");
    }
    asm_emit(as, opcode);
    if (instruction->operand == CDP1802_IMMEDIATE)
        asm_emit(as, asm_value_in(as, -128, 255, "a byte"));
    if (instruction->operand == CDP1802_SHORT_TARGET)
        asm_emit(as, short_target(as));
    if (instruction->operand == CDP1802_LONG_TARGET)
        asm_emit_word(as, asm_value_in(as, 0, 0xFFFF, "an address"));
    return true;
}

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

static bool operand_fits(const assembler *as, const char *wanted, const char *text) {
    const int32_t v = asm_v_register(as, text);
    switch (wanted[0]) {
    case 'x':
    case 'y':
    case 'z': return v >= 0;
    case 'V': return v == 0;
    case 'n':
        return v < 0 && (!is_keyword(text) || (as->setup->hex_by_default &&
                                               isxdigit((unsigned char)text[0]) && !text[1]));
    default: return names_equal(wanted, text);
    }
}

static bool form_fits(const assembler *as, const chip8_instruction *form, const operand *operands,
                      size_t count) {
    size_t i = 0;
    for (; i < CHIP8_MAX_OPERANDS && form->operands[i]; i++)
        if (i == count || !operand_fits(as, form->operands[i], operands[i].text))
            return false;
    return i == count && form->language <= as->language;
}

static int64_t chip8_number(assembler *as, uint16_t mask) {
    const int64_t value = mask == 0xFF    ? asm_value_in(as, -128, 255, "a byte")
                          : mask == 0xFFF ? asm_value_in(as, 0, mask, "an address")
                                          : asm_value_in(as, 0, mask, "a height");
    if (*as->at)
        asm_error(as, "unexpected '%.40s'", as->at);
    return value & mask;
}

static int64_t encode_chip8(assembler *as, const chip8_instruction *form, const operand *operands) {
    int64_t word = chip8_fixed_bits(form->pattern);
    for (size_t i = 0; i < CHIP8_MAX_OPERANDS && form->operands[i]; i++) {
        const int64_t v = asm_v_register(as, operands[i].text);
        as->at = operands[i].start;
        switch (form->operands[i][0]) {
        case 'x': word |= v * 0x100; break;
        case 'y': word |= v * 0x010; break;
        case 'z': word |= v * 0x110; break;
        case 'n': word |= chip8_number(as, chip8_field_mask(form->pattern, 'N')); break;
        default: break;
        }
    }
    return word;
}

bool asm_is_chip8_mnemonic(const char *word) {
    for (size_t i = 0; i < chip8_instruction_count; i++)
        if (strcmp(chip8_instructions[i].mnemonic, word) == 0)
            return true;
    return false;
}

bool asm_chip8_instruction(assembler *as, const char *word) {
    if (!asm_is_chip8_mnemonic(word))
        return false;
    operand operands[CHIP8_MAX_OPERANDS + 1] = {{0}};
    const size_t count = split_operands(as->at, operands);
    const chip8_instruction *form = NULL;
    for (size_t i = 0; i < chip8_instruction_count && !form; i++)
        if (strcmp(chip8_instructions[i].mnemonic, word) == 0 &&
            form_fits(as, &chip8_instructions[i], operands, count))
            form = &chip8_instructions[i];
    if (!form)
        asm_error(as, "CHIP-8 has no instruction '%s %.60s'", word, as->at);
    else if (form->operands[0] && form->operands[0][0] == 'z' && asm_may_be_chipper(as->habits) &&
             asm_v_register(as, operands[0].text) != 0)
        asm_warn(as,
                 "'%s %s' takes that register as VY here, but V0 in CHIPPER; name both registers",
                 word, operands[0].text);
    asm_emit_word(as, form ? encode_chip8(as, form, operands) : 0);
    as->at = "";
    return true;
}
