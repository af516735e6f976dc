#include "vip/chip8/languages.h"

#include "vip/chip8/instruction_set.h"

assembly *assemble(const asm_setup *setup) {
    static const asm_instruction_set *const sets[] = {[LANGUAGE_1802] = &cdp1802_instruction_set,
                                                      [LANGUAGE_CHIP8] = &chip8_instruction_set,
                                                      [LANGUAGE_CHIP8X] = &chip8x_instruction_set,
                                                      NULL};
    asm_setup with_sets = *setup;
    with_sets.sets = sets;
    return asm_assemble(&with_sets);
}

static void add_chip8_operand(disasm_line *line, const char *pattern, const char *operand,
                              uint16_t word) {
    const uint16_t mask = chip8_field_mask(pattern, 'N');
    switch (operand[0]) {
    case 'x': disasm_add_number(line, "V", 1, word >> 8 & 15); break;
    case 'y': disasm_add_number(line, "V", 1, word >> 4 & 15); break;
    case 'n':
        if (mask == 0xFFF)
            disasm_add_target(line, 3, word & mask);
        else
            disasm_add_number(line, (word & mask) > 9 || mask > 15 ? "$" : "", mask > 15 ? 2 : 1,
                              word & mask);
        break;
    default: disasm_add_operand(line, operand); break;
    }
}

static disasm_line disasm_chip8(asm_language language, uint16_t word) {
    const chip8_instruction *instruction = chip8_decode(word, language);
    disasm_line line = {.length = 2};
    snprintf(line.hex, sizeof line.hex, "%04X", word);
    snprintf(line.text, sizeof line.text, "%s", instruction ? instruction->mnemonic : "DW");
    if (!instruction)
        disasm_add_number(&line, "$", 4, word);
    for (size_t i = 0; instruction && i < CHIP8_MAX_OPERANDS && instruction->operands[i]; i++)
        add_chip8_operand(&line, instruction->pattern, instruction->operands[i], word);
    return line;
}

disasm_line disasm(asm_language language, uint16_t address, const uint8_t *bytes) {
    if (language == LANGUAGE_1802)
        return cdp1802_disasm(address, bytes);
    return disasm_chip8(language, (uint16_t)(bytes[0] << 8 | bytes[1]));
}
