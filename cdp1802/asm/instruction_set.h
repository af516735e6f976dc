/* All that the assembler knows of a language that `CPU` can choose. */
#ifndef CDP1802_ASM_INSTRUCTION_SET_H
#define CDP1802_ASM_INSTRUCTION_SET_H

#include "cdp1802/asm/values.h"

struct asm_instruction_set {
    const char *name, *alias;
    uint16_t origin;      /* if not 0, where a program starts that has no ORG */
    char register_letter; /* if not 0, a capital: with 0-F it names a register in every language */
    bool (*has_mnemonic)(const char *word); /* in upper case */
    /* Reads the operands of one of those, and emits the instruction. */
    void (*encode)(const asm_instruction_set *set, const char *word, asm_reader *in,
                   asm_output *out);

    /* The rest serves only messages, and may be NULL. */
    /* Gives each for some n, or `if_bare` each that has no operand; for other n, NULL. */
    const char *(*mnemonic)(uint8_t n, bool if_bare);
    const asm_rival *rivals; /* ended by one without a name */
    /* Sees each number that starts with `$`, `#` or `%`, in any language. */
    void (*doubt_number)(asm_log *log, const asm_habits *habits, const char *number, bool in_force);
    /* Sees the address of each label and instruction, until it returns true. */
    bool (*doubt_address)(asm_log *log, const asm_habits *habits, uint32_t address);
};

extern const asm_instruction_set cdp1802_instruction_set;

/* The first of the sets that has this mnemonic, or NULL. */
static inline const asm_instruction_set *asm_set_with(const asm_instruction_set *const *sets,
                                                      const char *word) {
    while (*sets && !(*sets)->has_mnemonic(word))
        sets++;
    return *sets;
}

#endif
