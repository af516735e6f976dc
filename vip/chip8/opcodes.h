/* CHIP-8's instructions in Cowgod's mnemonics, for the assembler and the disassembler.
 * This is notation only: nothing here says what an instruction does. */
#ifndef VIP_CHIP8_OPCODES_H
#define VIP_CHIP8_OPCODES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* SUPER-CHIP is only read: Octo is the way to write it. */
typedef enum { LANGUAGE_1802, LANGUAGE_CHIP8, LANGUAGE_CHIP8X, LANGUAGE_SUPER_CHIP } asm_language;

enum { CHIP8_MAX_OPERANDS = 3 };

/* What a user may write in a pattern. */
#define CHIP8_PATTERN_CHARACTERS "0123456789ABCDEFabcdefXYNKxynk?"

typedef struct {
    const char *pattern; /* hex digits, with X, Y and N where operands go: "8XY4" */
    const char *mnemonic;
    /* "x" and "y" are V registers, "z" is one register in both places, "n" is the number that
     * fills the pattern's Ns. Anything else stands for itself. */
    const char *operands[CHIP8_MAX_OPERANDS];
    asm_language language; /* the first that has it */
} chip8_instruction;

extern const chip8_instruction chip8_instructions[];
extern const size_t chip8_instruction_count;

/* "CHIP-8X" */
const char *language_title(asm_language language);

/* The bits of a pattern that hold the letter `field`. */
uint16_t chip8_field_mask(const char *pattern, char field);

/* The pattern's hex digits, with 0 for each letter. */
uint16_t chip8_fixed_bits(const char *pattern);

/* Whether `word` has the pattern's hex digits. Any other character matches any digit. */
bool chip8_matches(const char *pattern, uint16_t word);

/* The pattern of a word's instruction, or "other". Equal patterns are the same pointer. */
const char *chip8_pattern(uint16_t word, asm_language language);

/* NULL for a word that has no mnemonic. */
const chip8_instruction *chip8_decode(uint16_t word, asm_language language);

#endif
