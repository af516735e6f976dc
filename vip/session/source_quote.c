#include "vip/session/source_quote.h"

#include <string.h>

#include "vip/base/util.h"

/* Of a long line, only the bytes around the caret are shown. */
enum { MOST_BEFORE = 64, MOST_SHOWN = 100, TAB_WIDTH = 4 };

static bool continues_character(char c) {
    return (c & 0xC0) == 0x80;
}

/* Where the quote starts, so that the caret is in it even if each byte before is a tab. */
static size_t first_shown(const char *line, size_t column) {
    size_t first = column;
    for (size_t width = 0; first > 0 && (width < MOST_BEFORE || continues_character(line[first]));)
        width += line[--first] == '\t' ? TAB_WIDTH : 1;
    return first;
}

void quote_error(vip_error *error, const source_map *map, const asm_message *message) {
    vip_error_set(error, "%s", message->text);
    const char *line = source_line(map, message->place.file, message->place.line);
    const size_t indent = (size_t)(skip_blanks(line) - line);
    if (!line[indent])
        return;
    const size_t start = message->length ? message->column : indent;
    const size_t end = start + MAX_OF(message->length, 1);
    size_t at = first_shown(line, start);
    const int margin = snprintf(error->quote, QUOTE_SIZE, "%5u |", message->place.line) - 1;
    text_append(error->quote, QUOTE_SIZE, at ? " ..." : " ");
    snprintf(error->marks, QUOTE_SIZE, "%*s|%s", margin, "", at ? "    " : " ");
    for (; line[at] && (strlen(error->quote) < MOST_SHOWN || continues_character(line[at])); at++) {
        const int width = line[at] == '\t' ? TAB_WIDTH : 1;
        text_append(error->quote, QUOTE_SIZE, "%*c", width, line[at] == '\t' ? ' ' : line[at]);
        if (at < end && !continues_character(line[at]))
            text_append(error->marks, QUOTE_SIZE, "%.*s", width,
                        at < start    ? "    "
                        : at == start ? "^~~~"
                                      : "~~~~");
    }
    if (line[at])
        text_append(error->quote, QUOTE_SIZE, "...");
}
