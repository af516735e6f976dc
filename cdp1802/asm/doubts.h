/* Finds lines that assemble, but probably not to what their author meant: a slip of the hand, or
 * text that means something else in another assembler. Nothing here changes a byte. */
#ifndef CDP1802_ASM_DOUBTS_H
#define CDP1802_ASM_DOUBTS_H

#include "cdp1802/asm/line.h"

void asm_note_habits(asm_habits *habits, const asm_line *line);

/* Each is called in the final pass, once the line has been read. */
void asm_doubt_labels(assembler *as, const asm_line *line);
void asm_doubt_numbers(assembler *as, const asm_line *line);
void asm_doubt_dropped_text(assembler *as, const asm_line *line);

void asm_doubt_line_past_end(assembler *as, const asm_line *line);

#endif
