/* One line of source in its colours. */
#ifndef FRONTEND_UI_DEBUG_SOURCE_LINE_TEXT_H
#define FRONTEND_UI_DEBUG_SOURCE_LINE_TEXT_H

#include "frontend/ui/debug/source/syntax.h"
#include "frontend/ui/draw.h"

/* With its tabs expanded, so that a character is a column. */
typedef struct {
    char text[1024];
} expanded_line;

/* Of the first `length` bytes, or of all if there are fewer. */
expanded_line line_expand(const char *line, size_t length);

/* Leaves out the first `skipped` columns. Returns the token under the mouse, or else TOKEN_END. */
source_token line_draw(const ui_state *ui, ui_rect row, tokenizer t, int32_t skipped,
                       bool is_faded);

#endif
