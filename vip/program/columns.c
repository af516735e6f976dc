#include "vip/program/columns.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { TAB_STOP = 8, LAST_COLUMN = 48, LONGEST_ADDRESS = 8 };

static const char AFTER_ADDRESS[] = " :-";
static const char MARGIN[] = " 0123456789()[]|+*";

static void expand_tabs(char text[ROW_WIDTH], const char *line) {
    size_t length = 0;
    for (; *line && length + TAB_STOP < ROW_WIDTH; line++)
        do
            text[length++] = (char)(*line == '\t' ? ' ' : *line);
        while (*line == '\t' && length % TAB_STOP != 0);
    memset(text + length, 0, ROW_WIDTH - length);
}

static bool read_address(listing_row *row, size_t end) {
    size_t start = end;
    while (start > 0 && hex_digit(row->text[start - 1]) >= 0)
        start--;
    const bool in_a_word = start > 0 && isalpha((unsigned char)row->text[start - 1]) &&
                           !(start == 2 && row->text[0] == '!'); /* RCA's `!M` */
    if (start == end || end - start > LONGEST_ADDRESS || in_a_word ||
        !strchr(AFTER_ADDRESS, row->text[end]))
        return false;
    row->address = (uint32_t)strtoul(row->text + start, NULL, 16);
    return true;
}

static void read_bytes(listing_row *row, size_t at) {
    for (size_t digits = 0; (digits = strspn(row->text + at, HEX_DIGITS)) > 0 && digits % 2 == 0 &&
                            strchr(" ;", row->text[at + digits]);) {
        for (const size_t end = at + digits; at < end; at += 2) {
            row->values[row->count++] =
                (uint8_t)(hex_digit(row->text[at]) * 16 + hex_digit(row->text[at + 1]));
            row->ends[row->count] = (uint16_t)(at + 2 == end ? end : 0);
        }
        at += row->text[at] == ' ';
    }
}

static void cut_up(listing_row *row, size_t address_end, size_t bytes) {
    row->has_address = read_address(row, address_end);
    row->count = 0;
    const size_t from = row->has_address ? address_end : 0;
    row->ends[0] = (uint16_t)from;
    if (from + strspn(row->text + from, row->has_address ? AFTER_ADDRESS : " ") == bytes)
        read_bytes(row, bytes);
}

const char *after_place(const char *line) {
    const char *close = strstr(line, ").. ");
    const char *open = close;
    while (open && open > line && isdigit((unsigned char)open[-1]))
        open--;
    return open && open < close && open > line + 1 && open[-1] == '(' && *line > ' ' ? close + 4
                                                                                     : NULL;
}

static const char *columned_part(const char *line, bool is_interleaved) {
    const char *part = is_interleaved ? after_place(line) : line;
    return part ? part : "";
}

void row_read(listing_row *row, const char *line, const listing_columns *columns) {
    expand_tabs(row->text, columned_part(line, columns->is_interleaved));
    cut_up(row, columns->address_end, columns->bytes);
}

bool row_runs_on_to(const listing_row *row, uint32_t address) {
    return row->has_address && address > row->address && address - row->address <= row->count &&
           row->ends[address - row->address] > 0;
}

size_t row_rest(const listing_row *row, size_t count) {
    const char *rest = row->text + row->ends[count];
    rest += count == 0 && row->has_address ? strspn(rest, AFTER_ADDRESS) : 0;
    /* RCA's assembler ends the bytes with a semicolon. */
    const bool is_in_place =
        count > 0 || (row->has_address && rest <= row->text + row->ends[0] + 1);
    rest += *rest == ';' && is_in_place && strchr(" ", rest[1]);
    return (size_t)(rest - row->text) + strspn(rest, " ");
}

size_t row_source(const listing_row *row, size_t count, const listing_columns *columns) {
    size_t column = row_rest(row, count);
    while (row->text[column] && (row->text[column] == ' ' || (column < columns->margin_end &&
                                                              strchr(MARGIN, row->text[column]))))
        column++;
    return column;
}

const char *line_from_column(const char *line, size_t column) {
    for (size_t at = 0; *line; line++) {
        at += *line == '\t' ? TAB_STOP - at % TAB_STOP : 1;
        if (at > column)
            break;
    }
    return line;
}

size_t row_bytes_in_columns(const listing_row *row, const listing_columns *columns) {
    const bool is_ragged = columns->source < columns->bytes_end;
    const bool has_rest = row->text[row_rest(row, row->count)];
    size_t count = 0;
    for (size_t i = 1; i <= row->count; i++) {
        const size_t start = row->ends[count] + 1U;
        /* No mnemonic or label starts with a digit. */
        if (count > 0 && start >= columns->source && has_rest &&
            !(is_ragged && isdigit((unsigned char)row->text[start])))
            break;
        count = row->ends[i] ? i : count;
    }
    return count;
}

typedef struct {
    size_t votes;
    uint32_t address;
    uint64_t lengths; /* bit n: the last line's first n bytes are whole words */
} candidate;

static void vote(candidate *c, const listing_row *row) {
    const uint32_t step = row->address - c->address;
    c->votes += step < 64 && (c->lengths >> step & 1);
    c->address = row->address;
    c->lengths = 0;
    for (size_t i = 1; i <= MIN_OF(row->count, 63); i++)
        c->lengths |= (uint64_t)(row->ends[i] > 0) << i;
}

static size_t elect(listing_columns *columns, const line_list *lines, bool is_interleaved) {
    candidate(*candidates)[LAST_COLUMN] = allocate(LAST_COLUMN, sizeof *candidates);
    size_t most = 0;
    listing_row row;
    for (size_t i = 0; i < lines->count; i++) {
        expand_tabs(row.text, columned_part(lines->items[i], is_interleaved));
        for (size_t end = 1; end < LAST_COLUMN && row.text[end]; end++) {
            const size_t bytes = end + strspn(row.text + end, AFTER_ADDRESS);
            if (bytes == end || bytes >= LAST_COLUMN || row.text[end - 1] == ' ')
                continue;
            cut_up(&row, end, bytes);
            candidate *c = &candidates[end][bytes];
            if (row.has_address && row.count > 0)
                vote(c, &row);
            if (c->votes > most) {
                most = c->votes;
                *columns = (listing_columns){is_interleaved, .address_end = end, .bytes = bytes};
            }
        }
    }
    free(candidates);
    return most;
}

typedef void row_measure(listing_columns *columns, const listing_row *row, size_t count);

/* Measures only the rows whose count of bytes the next address vouches for. */
static void measure_rows(listing_columns *columns, const line_list *lines, row_measure *measure) {
    listing_row last = {0};
    listing_row row;
    for (size_t i = 0; i < lines->count; i++) {
        row_read(&row, lines->items[i], columns);
        if (row.count == 0)
            continue;
        if (row.has_address && row_runs_on_to(&last, row.address))
            measure(columns, &last, row.address - last.address);
        last = row;
    }
}

static void measure_source(listing_columns *columns, const listing_row *row, size_t count) {
    const size_t rest = row_rest(row, count);
    const size_t source = rest + strspn(row->text + rest, MARGIN);
    columns->bytes_end = MAX_OF(columns->bytes_end, row->ends[count]);
    if (row->text[source])
        columns->source = MIN_OF(columns->source, source);
}

static void measure_margin(listing_columns *columns, const listing_row *row, size_t count) {
    const size_t rest = row_rest(row, count);
    for (size_t i = rest; i < columns->source && row->text[i]; i++)
        if (row->text[i] != ' ' && columns->source < ROW_WIDTH) {
            columns->margin_end = MAX_OF(columns->margin_end, i + 1);
            columns->has_bar |= row->text[i] == '|' && strchr(" ", row->text[i + 1]);
        }
}

bool columns_find(listing_columns *columns, const line_list *lines) {
    listing_columns interleaved;
    const size_t votes = elect(columns, lines, false);
    const size_t other_votes = elect(&interleaved, lines, true);
    if (other_votes > 0 && other_votes >= votes)
        *columns = interleaved;
    else if (votes == 0)
        return false;
    columns->source = ROW_WIDTH;
    measure_rows(columns, lines, measure_source);
    measure_rows(columns, lines, measure_margin);
    return true;
}
