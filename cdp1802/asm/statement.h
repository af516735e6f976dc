/* Assembles a line that is no part of a block's frame: its label, and its instruction or directive.
 */
#ifndef CDP1802_ASM_STATEMENT_H
#define CDP1802_ASM_STATEMENT_H

#include "cdp1802/asm/directives.h"
#include "cdp1802/asm/macros.h"

void statement_define_label(asm_course *course, const asm_line *line);

/* If the line uses a macro, returns that, and leaves the arguments unread. */
const asm_macro *statement_read(asm_course *course, const asm_macros *macros, const asm_line *line);

/* Defines the set-up's constants. */
void statement_define_given(asm_course *course);

#endif
