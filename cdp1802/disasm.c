#include "cdp1802/disasm.h"

#include <stdio.h>
#include <string.h>

#include "cdp1802/opcodes.h"

void disasm_add_operand(disasm_line *line, const char *operand) {
    const size_t used = strlen(line->text);
    if (strchr(line->text, ' '))
        snprintf(line->text + used, sizeof line->text - used, ", %s", operand);
    else
        snprintf(line->text + used, sizeof line->text - used, "%*s%s", used < 5 ? 5 - (int)used : 1,
                 "", operand);
}

void disasm_add_number(disasm_line *line, const char *prefix, int digits, uint32_t value) {
    char text[16];
    snprintf(text, sizeof text, "%s%0*X", prefix, digits, value);
    disasm_add_operand(line, text);
}

void disasm_add_target(disasm_line *line, int digits, uint32_t target) {
    line->has_target = true;
    line->target = (uint16_t)target;
    disasm_add_number(line, "$", digits, line->target);
}

disasm_line cdp1802_disasm(uint16_t address, const uint8_t *bytes) {
    const cdp1802_instruction *instruction = cdp1802_decode(bytes[0]);
    disasm_line line = {.length = cdp1802_length(instruction)};
    snprintf(line.hex, sizeof line.hex, "%02X %02X %02X", bytes[0], bytes[1], bytes[2]);
    line.hex[3 * line.length - 1] = '\0';
    snprintf(line.text, sizeof line.text, "%s", instruction->mnemonic);
    switch (instruction->operand) {
    case CDP1802_NO_OPERAND: break;
    case CDP1802_REGISTER: disasm_add_number(&line, "R", 1, bytes[0] & 15); break;
    case CDP1802_PORT: disasm_add_number(&line, "", 1, bytes[0] & 7); break;
    case CDP1802_IMMEDIATE: disasm_add_number(&line, "$", 2, bytes[1]); break;
    case CDP1802_SHORT_TARGET:
        disasm_add_target(&line, 4, ((address + 1U) & 0xFF00) | bytes[1]);
        break;
    case CDP1802_LONG_TARGET: disasm_add_target(&line, 4, bytes[1] * 256U + bytes[2]); break;
    }
    return line;
}

void disasm_name_target(disasm_line *line, const char *name) {
    char *number = strrchr(line->text, '$');
    if (line->has_target && number)
        snprintf(number, sizeof line->text - (size_t)(number - line->text), "%s", name);
}
