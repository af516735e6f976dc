/* Octo's if, begin, else, end, loop, while and again. Branches and loops nest apart from each
 * other. */
#ifndef VIP_OCTO_CONTROL_H
#define VIP_OCTO_CONTROL_H

#include "vip/octo/code.h"

typedef struct {
    uint32_t address;
    token_site site;
    size_t first_exit; /* a loop's, among `exits` */
} open_block;

/* Zeroed, nothing is open. */
typedef struct {
    LIST_OF(open_block) branches, loops; /* the jump to fill in; where to go back to */
    LIST_OF(uint32_t) exits;             /* the jump of each `while` */
} octo_control;

/* Compiles one of these statements, if it is next. */
bool control_statement(octo_control *control, octo_code *code);

/* Reports a block that is still open, and frees the rest. */
void control_finish(octo_control *control, octo_code *code);

#endif
