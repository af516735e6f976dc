#include "vip/base/encoding.h"

#include <ctype.h>
#include <string.h>

/* DOS and CP/M end a text with Ctrl+Z, and RCA's systems with DC3. The rest of the last block
 * is whatever the disk held before. */
enum { CONTROL_Z = 0x1A, DC3 = 0x13, ESCAPE = 0x1B, DELETE = 0x7F };

/* Text may have a stray NUL, and a long one a stray control code; a program has more. */
enum { BYTES_PER_NUL = 16, BYTES_PER_CONTROL = 256, SURE_SIZE = 64 };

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

const char *code_page_name(text_encoding encoding) {
    static const char *const names[] = {[ENCODING_WESTERN] = "Windows-1252",
                                        [ENCODING_CYRILLIC] = "Windows-1251",
                                        [ENCODING_SHIFT_JIS] = "CP932",
                                        [ENCODING_GBK] = "GBK"};
    return names[encoding];
}

static size_t unit_size(text_encoding encoding) {
    return encoding == ENCODING_UTF32 ? 4 : encoding == ENCODING_UTF16 ? 2 : 1;
}

static uint32_t unit_at(const text_survey *survey, const uint8_t *bytes) {
    const size_t size = unit_size(survey->encoding);
    uint32_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | bytes[survey->big_endian ? i : size - 1 - i];
    return value;
}

static uint32_t from_windows_1252(uint8_t byte) {
    static const uint16_t differing[32] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    return byte >= 0x80 && byte < 0xA0 ? differing[byte - 0x80] : byte;
}

static bool is_lead_byte(text_encoding encoding, uint8_t byte) {
    const bool half_width_kana = encoding == ENCODING_SHIFT_JIS && byte >= 0xA1 && byte <= 0xDF;
    return byte > 0x80 && byte < 0xFF && !half_width_kana;
}

/* The second byte of a pair may be an ASCII letter, a backslash or a bar. */
static bool is_pair(text_encoding encoding, const uint8_t *bytes, size_t size) {
    return size >= 2 && is_lead_byte(encoding, bytes[0]) && bytes[1] >= '@' && bytes[1] != DELETE;
}

static size_t wide_character(const text_survey *survey, const uint8_t *bytes, size_t size,
                             uint32_t *c) {
    *c = unit_at(survey, bytes);
    if (survey->encoding == ENCODING_UTF16 && *c >> 10 == 0x36 && size >= 4 &&
        unit_at(survey, bytes + 2) >> 10 == 0x37) {
        *c = 0x10000 + ((*c & 0x3FF) << 10 | (unit_at(survey, bytes + 2) & 0x3FF));
        return 4;
    }
    if (*c > 0x10FFFF || *c >> 11 == 0x1B)
        *c = UNKNOWN_CHARACTER;
    return unit_size(survey->encoding);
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

/* The length of a stretch of ISO-2022-JP, from its ESC $ to the end of its ESC ( B; or 0. */
static size_t shifted_length(const uint8_t *bytes, size_t size) {
    if (size < 3 || bytes[0] != ESCAPE || bytes[1] != '$')
        return 0;
    size_t length = 2;
    while (length < size && isgraph(bytes[length]))
        length++;
    return length + 2 < size && bytes[length] == ESCAPE && bytes[length + 1] == '(' ? length + 3
                                                                                    : 0;
}

size_t survey_character(const text_survey *survey, const uint8_t *bytes, size_t at,
                        uint32_t *character) {
    const text_encoding encoding = survey->encoding;
    const size_t size = survey->end - at;
    bytes += at;
    if (unit_size(encoding) > 1)
        return wide_character(survey, bytes, size, character);
    size_t length = colour_code_length(bytes, size);
    *character = length ? 0xFEFF : UNKNOWN_CHARACTER; /* a colour takes no room */
    if (length || (length = shifted_length(bytes, size)) > 0)
        return length;
    if (encoding >= ENCODING_SHIFT_JIS && is_pair(encoding, bytes, size)) {
        if (memcmp(bytes, encoding == ENCODING_GBK ? "\xA1\xA1" : "\x81\x40", 2) == 0)
            *character = ' ';
        return 2;
    }
    /* One stray byte must not spoil the rest of a UTF-8 file. */
    if ((bytes[0] < 0x80 || encoding <= ENCODING_WESTERN) &&
        (length = utf8_decode(bytes, size, character)) > 0)
        return length;
    const bool is_shared = encoding == ENCODING_CYRILLIC && bytes[0] <= 0xA0; /* punctuation */
    *character =
        encoding == ENCODING_WESTERN || is_shared ? from_windows_1252(bytes[0]) : UNKNOWN_CHARACTER;
    return 1;
}

/* What we read is mostly ASCII, so the unit in which it is mostly ASCII is the right one. After a
 * byte-order mark, less will do. */
static bool find_wide_encoding(text_survey *survey, const uint8_t *bytes, size_t size) {
    for (uint32_t i = 0; i < 4; i++) {
        survey->encoding = i < 2 ? ENCODING_UTF32 : ENCODING_UTF16;
        survey->big_endian = i % 2;
        const size_t unit = unit_size(survey->encoding);
        if (size < 3 * unit || size % unit != 0)
            continue;
        size_t ascii = 0;
        for (size_t at = 0; at < size; at += unit) {
            const uint32_t c = unit_at(survey, bytes + at);
            ascii += (c > 0 && c < DELETE) || c == 0xFEFF;
        }
        if ((unit_at(survey, bytes) == 0xFEFF && size > SURE_SIZE ? 8 : 2) * ascii > size / unit)
            return true;
    }
    *survey = (text_survey){0};
    return false;
}

/* How many double-byte characters follow another, are blanks, or are a mu before an s; 0 unless
 * every byte above ASCII finds its place. */
static size_t pair_evidence(text_encoding encoding, const uint8_t *bytes, size_t size) {
    const char *blank = encoding == ENCODING_GBK ? "\xA1\xA1" : "\x81\x40";
    const char *mu_s = encoding == ENCODING_GBK ? "\xA6\xCCs" : "\x83\xCAs";
    size_t evidence = 0;
    bool after_pair = false;
    for (size_t at = 0; at < size; at += 1U + after_pair) {
        const bool pair = is_pair(encoding, bytes + at, size - at);
        if (!pair && is_lead_byte(encoding, bytes[at]))
            return 0;
        evidence += pair && (after_pair || !memcmp(bytes + at, blank, 2) ||
                             (size - at > 2 && !memcmp(bytes + at, mu_s, 3)));
        after_pair = pair;
    }
    return evidence;
}

static text_encoding guess_encoding(const uint8_t *bytes, size_t size) {
    size_t counts[3] = {0}; /* bytes from 80, from A0 and from E0, outside UTF-8 sequences */
    size_t in_words = 0;
    uint32_t unused = 0;
    for (size_t at = 0, length = 0; at < size; at += MAX_OF(length, 1))
        if ((length = utf8_decode(bytes + at, size - at, &unused)) == 0) {
            counts[(bytes[at] >= 0xA0) + (bytes[at] >= 0xE0)]++;
            in_words += bytes[at] >= 0xC0 && at > 0 && bytes[at - 1] >= 0xC0;
        }
    const size_t total = counts[0] + counts[1] + counts[2];
    if (total == 0)
        return ENCODING_UTF8;
    /* Most Japanese characters start below A0, and hardly any Chinese ones do. */
    if (4 * counts[0] > total && pair_evidence(ENCODING_SHIFT_JIS, bytes, size))
        return ENCODING_SHIFT_JIS;
    /* Russian is whole words of bytes from C0, and its small letters start at E0. */
    const bool like_russian = 2 * in_words > total;
    if (!(like_russian && 3 * counts[2] > 2 * total) && pair_evidence(ENCODING_GBK, bytes, size))
        return ENCODING_GBK;
    return like_russian ? ENCODING_CYRILLIC : ENCODING_WESTERN;
}

static bool is_line_end(uint32_t c) {
    return c == '\n' || c == '\r';
}

/* An end mark or padding counts only after a whole line. */
static void find_span(text_survey *survey, const uint8_t *bytes, size_t size) {
    const size_t unit = unit_size(survey->encoding);
    size_t start = 0;
    while (start < size && unit_at(survey, bytes + start) == 0)
        start += unit;
    bool has_line = false;
    uint32_t last = 0;
    size_t at = start;
    for (; at < size; at += unit) {
        const uint32_t c = unit_at(survey, bytes + at);
        if ((c == CONTROL_Z && has_line) || (c == DC3 && is_line_end(last)))
            break;
        has_line |= is_line_end(c);
        last = c ? c : last;
        survey->end = c ? at + unit : survey->end;
    }
    survey->start = has_line ? start : 0;
    survey->end = has_line ? survey->end : size;
    survey->end_mark = at < size ? (uint8_t)unit_at(survey, bytes + at) : 0;
    for (at += unit; at < size; at += unit)
        survey->stale += unit_at(survey, bytes + at) > ' ';
}

static text_verdict judge(const text_survey *survey, const uint8_t *bytes, size_t file_size) {
    const size_t size = survey->end - survey->start;
    size_t controls = 0;
    size_t nuls = 0;
    size_t foreign = 0;
    bool has_line = false;
    for (size_t at = survey->start; at < survey->end;) {
        uint32_t c = 0;
        const size_t length = survey_character(survey, bytes, at, &c);
        controls += (c > 0 && c < ' ' && !isspace((int)c)) || c == DELETE;
        nuls += c == 0;
        foreign += c > DELETE && survey->encoding >= ENCODING_WESTERN ? length : 0;
        has_line |= is_line_end(c);
        at += length;
    }
    const bool mostly_foreign = 4 * foreign > size;
    if (BYTES_PER_CONTROL * controls > size || BYTES_PER_NUL * nuls > size ||
        (mostly_foreign && (!has_line || nuls || controls)))
        return TEXT_NO;
    const bool is_odd = mostly_foreign || size < file_size;
    return is_odd && size < SURE_SIZE ? TEXT_PERHAPS : TEXT_YES;
}

text_survey survey_text(const uint8_t *bytes, size_t size) {
    text_survey survey = {0};
    const bool wide = find_wide_encoding(&survey, bytes, size);
    find_span(&survey, bytes, size);
    if (!wide)
        survey.encoding = guess_encoding(bytes + survey.start, survey.end - survey.start);
    survey.verdict = judge(&survey, bytes, size);
    return survey;
}
