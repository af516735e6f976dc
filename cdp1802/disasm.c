#include "cdp1802/disasm.h"

#include <stdio.h>
#include <string.h>

#include "cdp1802/opcodes.h"

static void add_operand(disasm_line *line, const char *operand) {
    const size_t used = strlen(line->text);
    if (strchr(line->text, ' '))
        snprintf(line->text + used, sizeof line->text - used, ", %s", operand);
    else
        snprintf(line->text + used, sizeof line->text - used, "%*s%s", used < 5 ? 5 - (int)used : 1,
                 "", operand);
}

static void add_number(disasm_line *line, const char *prefix, int digits, uint32_t value) {
    char text[16];
    snprintf(text, sizeof text, "%s%0*X", prefix, digits, value);
    add_operand(line, text);
}

static void add_target(disasm_line *line, int digits, uint32_t target) {
    line->has_target = true;
    line->target = (uint16_t)target;
    add_number(line, "$", digits, line->target);
}

static disasm_line disasm_1802(uint16_t address, const uint8_t *bytes) {
    const cdp1802_instruction *instruction = cdp1802_decode(bytes[0]);
    disasm_line line = {.length = cdp1802_length(instruction)};
    snprintf(line.hex, sizeof line.hex, "%02X %02X %02X", bytes[0], bytes[1], bytes[2]);
    line.hex[3 * line.length - 1] = '\0';
    snprintf(line.text, sizeof line.text, "%s", instruction->mnemonic);
    switch (instruction->operand) {
    case CDP1802_NO_OPERAND: break;
    case CDP1802_REGISTER: add_number(&line, "R", 1, bytes[0] & 15); break;
    case CDP1802_PORT: add_number(&line, "", 1, bytes[0] & 7); break;
    case CDP1802_IMMEDIATE: add_number(&line, "$", 2, bytes[1]); break;
    case CDP1802_SHORT_TARGET: add_target(&line, 4, ((address + 1U) & 0xFF00) | bytes[1]); break;
    case CDP1802_LONG_TARGET: add_target(&line, 4, bytes[1] * 256U + bytes[2]); break;
    }
    return line;
}

static void add_chip8_operand(disasm_line *line, const char *pattern, const char *operand,
                              uint16_t word) {
    const uint16_t mask = chip8_field_mask(pattern, 'N');
    switch (operand[0]) {
    case 'x': add_number(line, "V", 1, word >> 8 & 15); break;
    case 'y': add_number(line, "V", 1, word >> 4 & 15); break;
    case 'n':
        if (mask == 0xFFF)
            add_target(line, 3, word & mask);
        else
            add_number(line, (word & mask) > 9 || mask > 15 ? "$" : "", mask > 15 ? 2 : 1,
                       word & mask);
        break;
    default: add_operand(line, operand); break;
    }
}

static disasm_line disasm_chip8(asm_language language, uint16_t word) {
    const chip8_instruction *instruction = chip8_decode(word, language);
    disasm_line line = {.length = 2};
    snprintf(line.hex, sizeof line.hex, "%04X", word);
    snprintf(line.text, sizeof line.text, "%s", instruction ? instruction->mnemonic : "DW");
    if (!instruction)
        add_number(&line, "$", 4, word);
    for (size_t i = 0; instruction && i < CHIP8_MAX_OPERANDS && instruction->operands[i]; i++)
        add_chip8_operand(&line, instruction->pattern, instruction->operands[i], word);
    return line;
}

disasm_line disasm(asm_language language, uint16_t address, const uint8_t *bytes) {
    if (language == LANGUAGE_1802)
        return disasm_1802(address, bytes);
    return disasm_chip8(language, (uint16_t)(bytes[0] << 8 | bytes[1]));
}

void disasm_name_target(disasm_line *line, const char *name) {
    char *number = strrchr(line->text, '$');
    if (line->has_target && number)
        snprintf(number, sizeof line->text - (size_t)(number - line->text), "%s", name);
}
