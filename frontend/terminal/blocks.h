/* The picture as lines of block characters. */
#ifndef FRONTEND_TERMINAL_BLOCKS_H
#define FRONTEND_TERMINAL_BLOCKS_H

#include "vip/base/util.h"
#include "vip/output/screen.h"

typedef struct {
    uint32_t columns, rows; /* the room there is */
    bool unicode;
} block_space;

/* Appends the lines, each ended by "clear to the end of the line" and CR LF. It uses half blocks
 * where they fit and Braille dots otherwise, and merges lines only if those do not fit either. */
void blocks_draw(byte_list *out, const vip_screen *screen, uint32_t line_repeat, block_space space);

#endif
