#include "vip/program/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { END_OF_FILE = 0x1A, ESCAPE = 0x1B, REPLACEMENT = 0xFFFD };

/* Text may have a stray NUL; anything with more is a program. */
enum { CHARACTERS_PER_NUL = 16 };

typedef struct {
    size_t unit; /* bytes */
    bool big_endian;
    bool legacy;
} encoding;

size_t utf8_decode(const uint8_t *bytes, size_t size, uint32_t *character) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const size_t length = bytes[0] < 0x80   ? 1
                          : bytes[0] < 0xC0 ? 0
                          : bytes[0] < 0xE0 ? 2
                          : bytes[0] < 0xF0 ? 3
                          : bytes[0] < 0xF5 ? 4
                                            : 0;
    *character = length > 1 ? bytes[0] & (0x7FU >> length) : bytes[0];
    for (size_t i = 1; i < length; i++) {
        if (i >= size || (bytes[i] & 0xC0) != 0x80)
            return 0;
        *character = *character << 6 | (bytes[i] & 0x3FU);
    }
    const bool surrogate = *character >= 0xD800 && *character < 0xE000;
    return *character >= smallest[length] && *character <= 0x10FFFF && !surrogate ? length : 0;
}

static void put_utf8(byte_list *out, uint32_t c) {
    static const uint8_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    const uint32_t more = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    LIST_ADD(*out, (uint8_t)(lead[more] | c >> (6 * more)));
    for (uint32_t i = more; i-- > 0;)
        LIST_ADD(*out, (uint8_t)(0x80 | (c >> (6 * i) & 0x3F)));
}

static uint32_t unit_at(const uint8_t *bytes, encoding e) {
    uint32_t value = 0;
    for (size_t i = 0; i < e.unit; i++)
        value = value << 8 | bytes[e.big_endian ? i : e.unit - 1 - i];
    return value;
}

/* What we read is mostly ASCII, so the unit in which it is mostly ASCII is the right one. */
static encoding detect(const uint8_t *bytes, size_t size) {
    static const encoding wide[] = {
        {4, false, false}, {4, true, false}, {2, false, false}, {2, true, false}};
    for (size_t i = 0; i < COUNT_OF(wide); i++) {
        size_t ascii = 0;
        for (size_t at = 0; at + wide[i].unit <= size; at += wide[i].unit) {
            const uint32_t c = unit_at(bytes + at, wide[i]);
            ascii += (c > 0 && c < 0x7F) || c == 0xFEFF;
        }
        if (size % wide[i].unit == 0 && 2 * ascii > size / wide[i].unit)
            return wide[i];
    }
    uint32_t c = 0;
    for (size_t at = 0, length = 0; at < size; at += length)
        if ((length = utf8_decode(bytes + at, size - at, &c)) == 0)
            return (encoding){.unit = 1, .legacy = true};
    return (encoding){.unit = 1};
}

static uint32_t from_windows_1252(uint8_t byte) {
    static const uint16_t differing[32] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    return byte >= 0x80 && byte < 0xA0 ? differing[byte - 0x80] : byte;
}

static size_t next_character(const uint8_t *bytes, size_t size, encoding e, uint32_t *c) {
    /* One stray byte must not spoil the rest of a UTF-8 file. */
    const size_t length = e.unit == 1 ? utf8_decode(bytes, size, c) : 0;
    if (length > 0)
        return length;
    *c = e.legacy ? from_windows_1252(bytes[0]) : unit_at(bytes, e);
    if (e.unit == 2 && *c >> 10 == 0x36 && size >= 4 && unit_at(bytes + 2, e) >> 10 == 0x37) {
        *c = 0x10000 + ((*c & 0x3FF) << 10 | (unit_at(bytes + 2, e) & 0x3FF));
        return 4;
    }
    if (*c > 0x10FFFF || *c >> 11 == 0x1B)
        *c = REPLACEMENT;
    return e.unit;
}

static bool reorders_text(uint32_t c) {
    return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

bool is_printable(uint32_t character) {
    return character >= ' ' && (character < 0x7F || character >= 0xA0) && !reorders_text(character);
}

/* 0 for a character that shows nothing. */
static uint32_t plain_form(uint32_t c) {
    if (c == 0xFEFF || c == 0xAD || c == 0x2060 || (c >= 0x200B && c <= 0x200F) || reorders_text(c))
        return 0;
    if (c == 0 || c == 0xA0 || c == 0x202F || c == 0x3000 || (c >= 0x2000 && c <= 0x200A) ||
        c == '\f')
        return ' ';
    if (c == '\r' || c == '\v' || c == 0x85 || c == 0x2028 || c == 0x2029)
        return '\n';
    if (!is_printable(c) && c != '\t' && c != '\n')
        return REPLACEMENT; /* listings and symbol files pass text on to a terminal */
    if (c == 0x2212 || (c >= 0x2010 && c <= 0x2015))
        return '-';
    if (c >= 0x2018 && c <= 0x201E)
        return c < 0x201C ? '\'' : '"';
    return c >= 0xFF01 && c <= 0xFF5E ? c - 0xFF00 + ' ' : c; /* full-width forms */
}

/* The length of a colour code that was copied from a terminal, or 0. */
static size_t colour_code_length(const uint8_t *bytes, size_t size) {
    if (size < 3 || bytes[0] != ESCAPE || bytes[1] != '[')
        return 0;
    size_t length = 2;
    while (length < size && (isdigit(bytes[length]) || bytes[length] == ';'))
        length++;
    return length < size && (bytes[length] == 'm' || bytes[length] == 'K') ? length + 1 : 0;
}

/* DOS ends a text with Ctrl+Z, and old transfers pad it to a whole block. */
static size_t without_padding(const uint8_t *bytes, size_t size, encoding e) {
    size_t end = size;
    while (end > 0 && (unit_at(bytes + end - e.unit, e) == END_OF_FILE ||
                       unit_at(bytes + end - e.unit, e) == 0))
        end -= e.unit;
    return end < size && (memchr(bytes, '\n', end) || memchr(bytes, '\r', end)) ? end : size;
}

char *text_decode(const uint8_t *bytes, size_t size) {
    const encoding e = detect(bytes, size);
    size = without_padding(bytes, size, e);
    byte_list out = {0};
    size_t foreign = 0;
    size_t nuls = 0;
    bool binary = false;
    uint32_t returns = 0; /* CRs in a row */
    for (size_t at = 0; at < size && !binary;) {
        uint32_t c = 0;
        const size_t skipped = e.unit == 1 ? colour_code_length(bytes + at, size - at) : 0;
        at += skipped ? skipped : next_character(bytes + at, size - at, e, &c);
        if (skipped)
            continue;
        const uint32_t plain = plain_form(c);
        binary = (c > 0 && c < ' ' && !isspace((int)c)) || c == 0x7F;
        foreign += plain > 0x7F;
        nuls += c == 0;
        if (c == '\n' && returns > 0)
            out.count -= returns - 1; /* CR CR LF is one line end too */
        else if (plain)
            put_utf8(&out, plain);
        returns = c == '\r' ? returns + 1 : 0;
    }
    LIST_ADD(out, 0);
    if (binary || CHARACTERS_PER_NUL * nuls > size || (e.legacy && 4 * foreign > size)) {
        free(out.items);
        return NULL;
    }
    return (char *)out.items;
}

bool text_is_legacy(const uint8_t *bytes, size_t size) {
    return detect(bytes, size).legacy;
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

char *text_trim(char *text) {
    while (isspace((unsigned char)*text))
        text++;
    for (char *end = text + strlen(text); end > text && isspace((unsigned char)end[-1]);)
        *--end = '\0';
    return text;
}
