/* Finds lines that assemble, but probably not to what their author meant: a slip of the hand, or
 * text that means something else in another assembler. Nothing here changes a byte. */
#ifndef CDP1802_ASM_DOUBTS_H
#define CDP1802_ASM_DOUBTS_H

#include "cdp1802/asm/instruction_set.h"
#include "cdp1802/asm/line.h"

typedef struct {
    asm_log *log;
    const asm_scope *scope;
    const asm_habits *habits;
    const asm_output *output;
    const asm_instruction_set *const *sets, *in_force;
    bool told_of_address;
} asm_doubts;

void asm_note_habits(asm_habits *habits, const asm_instruction_set *const *sets,
                     const asm_line *line);

/* Each is called in the final pass, once the line has been read. */
void asm_doubt_labels(asm_doubts *doubts, const asm_line *line);
void asm_doubt_numbers(asm_doubts *doubts, const asm_line *line);
void asm_doubt_dropped_text(asm_doubts *doubts, const asm_line *line);

void asm_doubt_line_past_end(asm_doubts *doubts, const asm_line *line);

#endif
