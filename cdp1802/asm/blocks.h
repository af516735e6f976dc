/* Which lines are assembled, which are passed over, and which are kept for later: IF, MACRO and
 * REPT, up to their ends. */
#ifndef CDP1802_ASM_BLOCKS_H
#define CDP1802_ASM_BLOCKS_H

#include "cdp1802/asm/keywords.h"
#include "cdp1802/asm/macros.h"

typedef enum {
    BLOCK_ASSEMBLED,
    BLOCK_WAITING, /* for a condition that holds */
    BLOCK_SKIPPED, /* to its end */
    BLOCK_KEPT     /* as a body */
} block_state;

typedef struct {
    asm_keyword opener;
    block_state state;
    bool has_else;
    asm_body body;
    asm_macro *macro; /* that the body is for; or else */
    uint32_t times;   /* how often to repeat it */
} asm_block;

/* What each IF and REPT came to in the first pass. Later passes are held to that, so that all of
 * them read the same lines. Zeroed, it is empty; free `values`. */
typedef struct {
    int32_t *values;
    uint32_t count;
} asm_choices;

typedef struct {
    asm_reader *in;
    asm_macros *macros;
    asm_choices *choices;
    uint32_t choices_made;
    asm_block open[ASM_MAX_OPEN_BLOCKS];
    uint32_t depth;
    uint32_t outside;    /* how many were open when this file or expansion began */
    asm_block to_repeat; /* after this line, if it has `times` */
    bool overflowed;
} asm_blocks;

static inline bool blocks_are_assembling(const asm_blocks *blocks) {
    return blocks->depth == 0 || blocks->open[blocks->depth - 1].state == BLOCK_ASSEMBLED;
}

/* Decides whether the line's first name is a label, where keywords and macros leave that open. */
void blocks_settle_line(const asm_blocks *blocks, const asm_instruction_set *const *sets,
                        const asm_instruction_set *in_force, asm_line *line);

/* Takes a line that has a keyword, or that is not assembled. `text` is where it is in the source.
 */
void blocks_read_line(asm_blocks *blocks, const asm_instruction_set *in_force, const asm_line *line,
                      asm_slice text);

/* At the end of a file or an expansion, drops the blocks that it has left open. */
void blocks_close(asm_blocks *blocks, bool is_error);

#endif
