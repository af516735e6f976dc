#include "vip/base/text.h"

#include <ctype.h>
#include <string.h>

enum { WIDE_COMMA = 0xFF0C };

static void put_utf8(byte_list *out, uint32_t c) {
    static const uint8_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    const uint32_t more = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    LIST_ADD(*out, (uint8_t)(lead[more] | c >> (6 * more)));
    for (uint32_t i = more; i-- > 0;)
        LIST_ADD(*out, (uint8_t)(0x80 | (c >> (6 * i) & 0x3F)));
}

static bool reorders_text(uint32_t c) {
    return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

bool is_printable(uint32_t character) {
    return character >= ' ' && (character < 0x7F || character >= 0xA0) && !reorders_text(character);
}

/* 0 for a character that shows nothing. */
static uint32_t plain_form(uint32_t c) {
    if (c == 0 || c == 0xFEFF || c == 0xAD || c == 0x2060 || (c >= 0x200B && c <= 0x200F) ||
        reorders_text(c))
        return 0;
    if (c == 0xA0 || c == 0x202F || c == 0x3000 || (c >= 0x2000 && c <= 0x200A) || c == '\f')
        return ' ';
    if (c == '\r' || c == '\v' || c == 0x85 || c == 0x2028 || c == 0x2029)
        return '\n';
    if (!is_printable(c) && c != '\t' && c != '\n')
        return UNKNOWN_CHARACTER; /* listings and symbol files pass text on to a terminal */
    if (c == 0x2212 || (c >= 0x2010 && c <= 0x2015))
        return '-';
    if (c >= 0x2018 && c <= 0x201E)
        return c < 0x201C ? '\'' : '"';
    return c >= 0xFF01 && c <= 0xFF5E ? c - 0xFF00 + ' ' : c; /* full-width forms */
}

static bool is_east_asian(uint32_t c) {
    return c >= 0x3001 && c < 0xD7B0;
}

/* Within a Chinese or Japanese sentence a wide comma is part of the text, and separates no cells.
 */
static bool is_in_sentence(const text_survey *survey, const uint8_t *bytes, size_t at,
                           uint32_t before, uint32_t c) {
    uint32_t after = 0;
    if (c == WIDE_COMMA && at < survey->end)
        survey_character(survey, bytes, at, &after);
    return c >= 0xFF01 && c <= 0xFF5E && (is_east_asian(before) || is_east_asian(after));
}

char *text_decode(const uint8_t *bytes, size_t size) {
    const text_survey survey = survey_text(bytes, size);
    if (survey.verdict == TEXT_NO)
        return NULL;
    byte_list out = {0};
    uint32_t returns = 0; /* CRs in a row */
    uint32_t c = 0;
    for (size_t at = survey.start; at < survey.end;) {
        const uint32_t before = c;
        at += survey_character(&survey, bytes, at, &c);
        if (c == '\n' && returns > 0)
            out.count -= returns - 1; /* CR CR LF is one line end too */
        else if (is_in_sentence(&survey, bytes, at, before, c))
            put_utf8(&out, c);
        else if (plain_form(c) && !(c == '\f' && before <= '\r')) /* a new page takes no column */
            put_utf8(&out, plain_form(c));
        returns = c == '\r' ? returns + 1 : 0;
    }
    LIST_ADD(out, 0);
    return (char *)out.items;
}

char *make_printable(char *text) {
    const char *end = text + strlen(text);
    char *out = text;
    for (const char *at = text; at < end;) {
        uint32_t c = 0;
        const size_t length = utf8_decode((const uint8_t *)at, (size_t)(end - at), &c);
        if (length && is_printable(c)) {
            memmove(out, at, length);
            out += length;
        } else {
            *out++ = *at == '\t' ? ' ' : '?';
        }
        at += MAX_OF(length, 1);
    }
    *out = '\0';
    return text;
}

char *text_next_line(char **text) {
    char *line = *text;
    if (!*line)
        return NULL;
    char *end = line + strcspn(line, "\n");
    *text = end + (*end == '\n');
    *end = '\0';
    return line;
}

line_list text_split_lines(char *text, size_t most) {
    line_list lines = {0};
    for (char *line = NULL; lines.count < most && (line = text_next_line(&text)) != NULL;)
        LIST_ADD(lines, line);
    return lines;
}

char *text_trim(char *text) {
    while (isspace((unsigned char)*text))
        text++;
    for (char *end = text + strlen(text); end > text && isspace((unsigned char)end[-1]);)
        *--end = '\0';
    return text;
}
