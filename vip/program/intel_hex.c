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

static bool is_data_record(const char *line) {
    return is_record(line) && strncmp(line, ":00", 3) != 0;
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
    uint8_t record[RECORD_MAX_BYTES] = {0};
    if (!reader_parse_record(r, line + 1, HEADER + 1, 0, record))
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

hex_outcome read_intel_hex(hex_reader *r) {
    const hex_outcome outcome = reader_weigh_records(r, is_record);
    if (outcome != HEX_READ)
        return outcome;
    r->program->form = "Intel HEX";
    r->program->has_addresses = true;
    record_state state = {0};
    for (r->line = 0; r->line < r->lines.count && !state.has_ended; r->line++)
        if (!read_line(r, &state, reader_line(r)))
            return HEX_FAULTY;
    reader_check_end_record(r, state.may_end, is_data_record);
    return HEX_READ;
}
