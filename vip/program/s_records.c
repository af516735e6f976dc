#include "vip/program/s_records.h"

#include <ctype.h>
#include <string.h>

enum { SHORTEST_RECORD = 8 }; /* digits after the type: count, address, checksum */

typedef enum { RESERVED, TITLE, DATA, COUNT, END } record_role;

static const struct {
    record_role role;
    size_t address_size;
} types[10] = {{TITLE, 2}, {DATA, 2},  {DATA, 3}, {DATA, 4}, {RESERVED, 0},
               {COUNT, 2}, {COUNT, 3}, {END, 4},  {END, 3},  {END, 2}};

typedef struct {
    uint32_t data_records;
    bool has_ended;
} record_state;

static bool starts_record(const char *line) {
    return toupper((unsigned char)line[0]) == 'S' && isdigit((unsigned char)line[1]);
}

static bool is_record(const char *line) {
    return starts_record(line) && strspn(line + 2, HEX_DIGITS) >= SHORTEST_RECORD;
}

static bool read_record(hex_reader *r, record_state *state, const char *line) {
    const record_role role = types[line[1] - '0'].role;
    const size_t data = 1 + types[line[1] - '0'].address_size;
    uint8_t record[RECORD_MAX_BYTES] = {0};
    if (role == RESERVED)
        return vip_fail(r->error, "unknown record type S%c", line[1]);
    if (!reader_parse_record(r, line + 2, 1, 0xFF, record))
        return false;
    if (record[0] < data)
        return vip_fail(r->error, "the record is too short for the address of an S%c", line[1]);
    uint64_t address = 0;
    for (size_t i = 1; i < data; i++)
        address = address << 8 | record[i];
    for (size_t i = data; role == DATA && i < record[0]; i++)
        if (!program_put(r->program, address + i - data, record[i], r->error))
            return false;
    state->data_records += role == DATA;
    state->has_ended = role == END;
    return role != COUNT || address == state->data_records ||
           reader_doubt(r, "it counts %u data records, but there are %u", (uint32_t)address,
                        state->data_records);
}

static bool read_line(hex_reader *r, record_state *state, const char *line) {
    if (starts_record(line) && strcspn(line, " \t") > SHORTEST_RECORD / 2)
        return read_record(r, state, line);
    if (strlen(line) > 2 && strspn(line + 2, HEX_DIGITS) >= SHORTEST_RECORD)
        return vip_fail(r->error, "the record does not start with S and a digit");
    return reader_pass_over(r);
}

hex_outcome read_s_records(hex_reader *r) {
    const hex_outcome outcome = reader_weigh_records(r, is_record);
    if (outcome != HEX_READ)
        return outcome;
    r->program->form = "S-records";
    r->program->has_addresses = true;
    record_state state = {0};
    for (r->line = 0; r->line < r->lines.count && !state.has_ended; r->line++)
        if (!read_line(r, &state, reader_line(r)))
            return HEX_FAULTY;
    reader_check_end_record(r, state.has_ended, is_record);
    return HEX_READ;
}
