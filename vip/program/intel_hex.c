#include "vip/program/intel_hex.h"

#include <string.h>

enum { HEADER = 4, SHORTEST_RECORD = 2 * (HEADER + 1) }; /* count, address, type; checksum */
enum { DATA = 0, END = 1, SEGMENT_BASE = 2, LINEAR_BASE = 4, LAST_TYPE = 5 };

typedef struct {
    uint64_t base;
    bool may_end; /* CP/M's assemblers end with an empty data record */
    bool has_ended;
} record_state;

static bool is_record(const char *line) {
    return *line == ':' && strspn(line + 1, HEX_DIGITS) >= SHORTEST_RECORD;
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

static bool pass_over(hex_reader *r, const char *line) {
    const char *colon = line + strcspn(line, ":;#");
    if (*line && (strspn(line + 1, HEX_DIGITS) >= SHORTEST_RECORD - 1 || is_record(colon)))
        return vip_fail(r->error, "the record does not start with ':'");
    return reader_pass_over(r);
}

static bool read_line(hex_reader *r, record_state *state, const char *line) {
    if (*line != ':')
        return pass_over(r, line);
    uint8_t record[HEADER + 256] = {0};
    if (!parse_record(line + 1, record, r->error))
        return false;
    const uint8_t type = record[3];
    if (type > LAST_TYPE)
        return vip_fail(r->error, "unknown record type %02X", type);
    if (type == SEGMENT_BASE || type == LINEAR_BASE)
        state->base = (record[HEADER] * 256U + record[HEADER + 1])
                      << (type == SEGMENT_BASE ? 4 : 16);
    state->has_ended = type == END;
    state->may_end = type == END || (type == DATA && record[0] == 0);
    const uint64_t address = state->base + (record[1] * 256U + record[2]);
    for (size_t i = 0; type == DATA && i < record[0]; i++)
        if (!program_put(r->program, address + i, record[HEADER + i], r->error))
            return false;
    return true;
}

static void warn_of_later_data(hex_reader *r) {
    for (; r->line < r->lines.count; r->line++)
        if (is_record(reader_line(r)) && strncmp(reader_line(r), ":00", 3) != 0) {
            program_warn(r->program, "line %zu: the records after the end record are ignored",
                         r->line + 1);
            return;
        }
}

hex_outcome read_intel_hex(hex_reader *r) {
    size_t bytes = 0;
    size_t other_words = 0;
    for (r->line = 0; r->line < r->lines.count; r->line++)
        if (is_record(reader_line(r)))
            bytes += strspn(reader_line(r) + 1, HEX_DIGITS) / 2;
        else
            other_words += words_on(reader_line(r));
    if (!reader_is_convinced(r, bytes, other_words / 2))
        return bytes ? HEX_TOO_LITTLE : HEX_NOT_THIS_FORM;
    r->program->form = "Intel HEX";
    r->program->has_addresses = true;
    record_state state = {0};
    for (r->line = 0; r->line < r->lines.count && !state.has_ended; r->line++)
        if (!read_line(r, &state, reader_line(r)))
            return HEX_FAULTY;
    if (!state.may_end)
        program_warn(r->program, "there is no end record, so the file may be cut short");
    warn_of_later_data(r);
    return HEX_READ;
}
