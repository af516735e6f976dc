#include "frontend/ui/debug/source/line_text.h"

#include <string.h>

#include "vip/base/text.h"

enum { TAB_COLUMNS = 8, COLOUR_STRING = 0xE0A37A, COLOUR_NUMBER = 0x8FD3D0 };

expanded_line line_expand(const char *line, size_t length) {
    expanded_line result;
    size_t size = 0;
    size_t column = 0;
    for (size_t i = 0; i < length && line[i] && size + TAB_COLUMNS < sizeof result.text; i++) {
        const bool is_blank = line[i] == '\t' || line[i] == '\f';
        do {
            result.text[size++] = (char)(is_blank ? ' ' : line[i]);
            column += (line[i] & 0xC0) != 0x80;
        } while (line[i] == '\t' && column % TAB_COLUMNS != 0);
    }
    result.text[size] = '\0';
    make_printable(result.text);
    return result;
}

source_token line_draw(const ui_state *ui, ui_rect row, tokenizer t, int32_t skipped,
                       bool is_faded) {
    static const uint32_t colours[] = {
        [TOKEN_COMMENT] = COLOUR_DIM,    [TOKEN_STRING] = COLOUR_STRING,
        [TOKEN_NUMBER] = COLOUR_NUMBER,  [TOKEN_LABEL] = COLOUR_GREEN,
        [TOKEN_KEYWORD] = COLOUR_VIOLET, [TOKEN_NAME] = COLOUR_TEXT,
        [TOKEN_SIGN] = COLOUR_TEXT};
    const char *first = t.line + ui_bytes_of(t.line, skipped);
    source_token pointed = {TOKEN_END, t.line, 0};
    for (source_token token; (token = syntax_next(&t)).kind != TOKEN_END;) {
        const char *start = MAX_OF(token.text, first);
        const char *end = token.text + token.length;
        if (end <= start)
            continue;
        ui_rect area = row;
        cut_left(&area, ui_characters_in(first, (size_t)(start - first)) * ui->font.width);
        area.w -= ui_text(ui, area, is_faded ? COLOUR_FAINT : colours[token.kind], "%.*s",
                          (int)(end - start), start)
                      .w;
        if (ui_hovers(ui, area))
            pointed = token;
    }
    return pointed;
}
