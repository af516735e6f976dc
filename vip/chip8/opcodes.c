#include "vip/chip8/opcodes.h"

#include <ctype.h>

#include "vip/base/util.h"

/* The first row that matches a word names it. */
const chip8_instruction chip8_instructions[] = {
    {"02A0", "BGC", {NULL}, LANGUAGE_CHIP8X},
    {"5XY1", "ADDO", {"x", "y"}, LANGUAGE_CHIP8X},
    {"BXYN", "COL", {"x", "y", "n"}, LANGUAGE_CHIP8X},
    {"EXF2", "SKP2", {"x"}, LANGUAGE_CHIP8X},
    {"EXF5", "SKNP2", {"x"}, LANGUAGE_CHIP8X},
    {"FXF8", "OUT", {"x"}, LANGUAGE_CHIP8X},
    {"FXFB", "IN", {"x"}, LANGUAGE_CHIP8X},
    {"00E0", "CLS", {NULL}, LANGUAGE_CHIP8},
    {"00EE", "RET", {NULL}, LANGUAGE_CHIP8},
    {"0NNN", "SYS", {"n"}, LANGUAGE_CHIP8},
    {"1NNN", "JP", {"n"}, LANGUAGE_CHIP8},
    {"2NNN", "CALL", {"n"}, LANGUAGE_CHIP8},
    {"3XNN", "SE", {"x", "n"}, LANGUAGE_CHIP8},
    {"4XNN", "SNE", {"x", "n"}, LANGUAGE_CHIP8},
    {"5XY0", "SE", {"x", "y"}, LANGUAGE_CHIP8},
    {"6XNN", "LD", {"x", "n"}, LANGUAGE_CHIP8},
    {"7XNN", "ADD", {"x", "n"}, LANGUAGE_CHIP8},
    {"8XY0", "LD", {"x", "y"}, LANGUAGE_CHIP8},
    {"8XY1", "OR", {"x", "y"}, LANGUAGE_CHIP8},
    {"8XY2", "AND", {"x", "y"}, LANGUAGE_CHIP8},
    {"8XY3", "XOR", {"x", "y"}, LANGUAGE_CHIP8},
    {"8XY4", "ADD", {"x", "y"}, LANGUAGE_CHIP8},
    {"8XY5", "SUB", {"x", "y"}, LANGUAGE_CHIP8},
    {"8XY6", "SHR", {"x", "y"}, LANGUAGE_CHIP8},
    {"8XY7", "SUBN", {"x", "y"}, LANGUAGE_CHIP8},
    {"8XYE", "SHL", {"x", "y"}, LANGUAGE_CHIP8},
    {"9XY0", "SNE", {"x", "y"}, LANGUAGE_CHIP8},
    {"ANNN", "LD", {"I", "n"}, LANGUAGE_CHIP8},
    {"BNNN", "JP", {"V0", "n"}, LANGUAGE_CHIP8},
    {"CXNN", "RND", {"x", "n"}, LANGUAGE_CHIP8},
    {"DXYN", "DRW", {"x", "y", "n"}, LANGUAGE_CHIP8},
    {"EX9E", "SKP", {"x"}, LANGUAGE_CHIP8},
    {"EXA1", "SKNP", {"x"}, LANGUAGE_CHIP8},
    {"FX07", "LD", {"x", "DT"}, LANGUAGE_CHIP8},
    {"FX0A", "LD", {"x", "K"}, LANGUAGE_CHIP8},
    {"FX15", "LD", {"DT", "x"}, LANGUAGE_CHIP8},
    {"FX18", "LD", {"ST", "x"}, LANGUAGE_CHIP8},
    {"FX1E", "ADD", {"I", "x"}, LANGUAGE_CHIP8},
    {"FX29", "LD", {"F", "x"}, LANGUAGE_CHIP8},
    {"FX33", "LD", {"B", "x"}, LANGUAGE_CHIP8},
    {"FX55", "LD", {"[I]", "x"}, LANGUAGE_CHIP8},
    {"FX65", "LD", {"x", "[I]"}, LANGUAGE_CHIP8},
    /* The VIP shifts VY into VX, so shifting a register in place names it twice. */
    {"8XY6", "SHR", {"z"}, LANGUAGE_CHIP8},
    {"8XYE", "SHL", {"z"}, LANGUAGE_CHIP8},
};

const size_t chip8_instruction_count = sizeof chip8_instructions / sizeof *chip8_instructions;

/* Apart, so that these words stay free as names in the assembler. */
static const chip8_instruction super_chip_instructions[] = {
    {"00CN", "SCD", {"n"}, LANGUAGE_SUPER_CHIP},
    {"00FB", "SCR", {NULL}, LANGUAGE_SUPER_CHIP},
    {"00FC", "SCL", {NULL}, LANGUAGE_SUPER_CHIP},
    {"00FD", "EXIT", {NULL}, LANGUAGE_SUPER_CHIP},
    {"00FE", "LOW", {NULL}, LANGUAGE_SUPER_CHIP},
    {"00FF", "HIGH", {NULL}, LANGUAGE_SUPER_CHIP},
    {"FX30", "LD", {"HF", "x"}, LANGUAGE_SUPER_CHIP},
    {"FX75", "LD", {"R", "x"}, LANGUAGE_SUPER_CHIP},
    {"FX85", "LD", {"x", "R"}, LANGUAGE_SUPER_CHIP},
};

const char *language_title(asm_language language) {
    static const char *const titles[] = {"1802", "CHIP-8", "CHIP-8X", "SUPER-CHIP"};
    return titles[language];
}

uint16_t chip8_field_mask(const char *pattern, char field) {
    uint32_t mask = 0;
    for (size_t i = 0; i < 4; i++)
        mask = mask << 4 | (pattern[i] == field ? 15 : 0);
    return (uint16_t)mask;
}

/* The value of one character of a pattern; -1 for a field. */
static int32_t fixed_digit(char c) {
    if (c >= '0' && c <= '9')
        return c - '0';
    return isxdigit((unsigned char)c) ? toupper((unsigned char)c) - 'A' + 10 : -1;
}

uint16_t chip8_fixed_bits(const char *pattern) {
    uint32_t bits = 0;
    for (size_t i = 0; i < 4; i++) {
        const int32_t digit = fixed_digit(pattern[i]);
        bits = bits << 4 | (digit < 0 ? 0 : (uint32_t)digit);
    }
    return (uint16_t)bits;
}

bool chip8_matches(const char *pattern, uint16_t word) {
    for (size_t i = 0; i < 4; i++) {
        const int32_t digit = fixed_digit(pattern[i]);
        if (digit >= 0 && digit != (word >> (12 - 4 * i) & 15))
            return false;
    }
    return true;
}

static const chip8_instruction *find_in(const chip8_instruction *table, size_t count, uint16_t word,
                                        asm_language language) {
    for (const chip8_instruction *row = table; row < table + count; row++)
        if ((row->language == language || row->language == LANGUAGE_CHIP8) &&
            language != LANGUAGE_1802 && chip8_matches(row->pattern, word))
            return row;
    return NULL;
}

const chip8_instruction *chip8_decode(uint16_t word, asm_language language) {
    const chip8_instruction *added =
        find_in(super_chip_instructions, COUNT_OF(super_chip_instructions), word, language);
    return added ? added : find_in(chip8_instructions, chip8_instruction_count, word, language);
}

const char *chip8_pattern(uint16_t word, asm_language language) {
    const chip8_instruction *instruction = chip8_decode(word, language);
    return instruction ? instruction->pattern : "other";
}
