/* How the source as a whole is written, as counts of lines or of numbers. It decides whether text
 * that is right in our language may have been meant for another assembler. */
#ifndef CDP1802_ASM_HABITS_H
#define CDP1802_ASM_HABITS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t colon_labels, bare_labels;
    uint32_t flush_instructions, indented_instructions; /* of those without a label */
    uint32_t flush_directives;                          /* with operands */
    uint32_t dot_comments;
    uint32_t prose_comments; /* after a `;`, and not starting like a statement */
    uint32_t hash_numbers, hash_numbers_with_letters;
    uint32_t dollar_numbers, dollar_numbers_beyond_binary;
    uint32_t other_hex_numbers; /* 0xFF and 0FFh */
    uint32_t percent_numbers;
    uint32_t alignments;
    uint32_t unreserved_directives; /* macros, conditionals and INCBIN */
} asm_habits;

/* SB-Assembler writes hex with `$`, and puts `#` before decimal numbers. */
static inline bool asm_may_be_sb(const asm_habits *habits) {
    return habits->hash_numbers && !habits->hash_numbers_with_letters && habits->dollar_numbers &&
           !habits->other_hex_numbers;
}

#endif
