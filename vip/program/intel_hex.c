#include "vip/program/intel_hex.h"

#include <stdio.h>
#include <string.h>

#include "vip/program/text.h"

enum { HEADER = 4, SHORTEST_RECORD = 2 * (HEADER + 1) }; /* count, address, type; checksum */
enum { DATA = 0, END = 1, SEGMENT_BASE = 2, LINEAR_BASE = 4, LAST_TYPE = 5 };

typedef struct {
    uint64_t base;
    bool ended;
} reader;

bool is_intel_hex(const char *text) {
    for (; *text; text += strcspn(text, "\n")) {
        text += strspn(text, " \t\n");
        if (*text == ':' && strspn(text + 1, HEX_DIGITS) >= SHORTEST_RECORD)
            return true;
    }
    return false;
}

static bool parse_record(const char *digits, uint8_t record[HEADER + 256], vip_error *error) {
    const size_t length = strspn(digits, HEX_DIGITS);
    const char *rest = digits + length + strspn(digits + length, " \t");
    if (*rest && !strchr(";#", *rest) && (rest == digits + length || hex_digit(*rest) >= 0))
        return vip_fail(error, "stray character in the record, at '%.8s'", digits + length);
    const size_t count =
        length >= 2 ? (size_t)(hex_digit(digits[0]) * 16 + hex_digit(digits[1])) : 0;
    if (length != SHORTEST_RECORD + 2 * count)
        return vip_fail(error, "the record has %zu digits, where its count calls for %zu", length,
                        SHORTEST_RECORD + 2 * count);
    uint8_t sum = 0;
    for (size_t i = 0; i < length / 2; i++) {
        record[i] = (uint8_t)(hex_digit(digits[2 * i]) * 16 + hex_digit(digits[2 * i + 1]));
        sum = (uint8_t)(sum + record[i]);
    }
    const uint8_t given = record[HEADER + count];
    return sum == 0 || vip_fail(error, "wrong checksum: it is %02X, and should be %02X", given,
                                (uint8_t)(given - sum));
}

static bool read_line(program_bytes *program, reader *r, const char *line, vip_error *error) {
    if (*line != ':')
        return !*line || strspn(line + 1, HEX_DIGITS) < SHORTEST_RECORD - 1 ||
               vip_fail(error, "the record does not start with ':'");
    uint8_t record[HEADER + 256] = {0};
    if (!parse_record(line + 1, record, error))
        return false;
    const uint8_t type = record[3];
    if (type > LAST_TYPE)
        return vip_fail(error, "unknown record type %02X", type);
    if (type == SEGMENT_BASE || type == LINEAR_BASE)
        r->base = (record[HEADER] * 256U + record[HEADER + 1]) << (type == SEGMENT_BASE ? 4 : 16);
    r->ended = type == END || (type == DATA && record[0] == 0);
    const uint64_t address = r->base + (record[1] * 256U + record[2]);
    for (size_t i = 0; type == DATA && i < record[0]; i++)
        if (!program_put(program, address + i, record[HEADER + i], error))
            return false;
    return true;
}

bool read_intel_hex(program_bytes *program, char *text, vip_error *error) {
    program->form = "Intel HEX";
    reader r = {0};
    uint32_t number = 1;
    for (char *line = NULL; (line = text_next_line(&text)) != NULL; number++)
        if (!read_line(program, &r, text_trim(line), error))
            return vip_fail(error, "line %u: %s", number, error->text);
    if (!r.ended)
        snprintf(program->warning, sizeof program->warning,
                 "there is no end record, so the file may be cut short");
    return true;
}
