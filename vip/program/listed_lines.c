#include "vip/program/listed_lines.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "cdp1802/expression.h"
#include "cdp1802/opcodes.h"

/* The next address settles whether a word such as ADC0 is bytes or source. */
static size_t count_bytes(const listing_row *row, const line_list *text, size_t index,
                          const listing_columns *columns) {
    const size_t count = row_bytes_in_columns(row, columns);
    listing_row next;
    next.count = 0;
    for (size_t i = index + 1; count > 0 && next.count == 0 && i < text->count; i++)
        row_read(&next, text->items[i], columns);
    return next.count > 0 && next.has_address && row_runs_on_to(row, next.address)
               ? next.address - row->address
               : count;
}

static void read_bytes(listed_lines *listing, const line_list *text) {
    uint32_t end = 0;
    for (size_t i = 0; i < text->count; i++) {
        listed_line *line = &listing->lines[i];
        listing_row row;
        row_read(&row, text->items[i], &listing->columns);
        line->has_address = row.has_address;
        line->address = row.has_address ? row.address : end;
        line->first_byte = listing->bytes.count;
        if (row.has_address || listing->bytes.count > 0)
            line->count = count_bytes(&row, text, i, &listing->columns);
        if (line->count == 0)
            continue;
        bytes_append(&listing->bytes, row.values, line->count);
        end = line->address + (uint32_t)line->count;
    }
}

/* Where source has its own first column. Lines with bytes may all be indented. */
static size_t find_left_edge(const listed_lines *listing, const line_list *text) {
    const listing_columns *columns = &listing->columns;
    size_t edge = columns->source;
    for (size_t i = 0; i < text->count; i++) {
        listing_row row;
        row_read(&row, text->items[i], columns);
        const size_t column = row_source(&row, 0, columns);
        const char *first = row.text + column;
        const bool is_source = row.has_address || *first == ';' ||
                               first[strcspn(first, " :")] == ':' ||
                               operation_on(first).kind != OPERATION_NONE;
        if (*first && row.count == 0 && column > columns->bytes_end && is_source &&
            !isalpha((unsigned char)*row.text))
            edge = MIN_OF(edge, column);
    }
    return edge;
}

/* Left of its source, a line without an address has at most numbers. */
static bool is_heading(const listing_row *row, size_t edge) {
    for (size_t i = 0; i < edge && row->text[i]; i++)
        if (row->text[i] == '-' ||
            (isalpha((unsigned char)row->text[i]) && (i == 0 || hex_digit(row->text[i]) < 0)))
            return true;
    return false;
}

/* "= 00DC", "=0DCH" or "00DC" */
static void read_value(listed_line *line, const listing_row *row, size_t edge) {
    const char *shown = row->text + row_rest(row, 0);
    const char *digits = shown + strspn(shown, "= ");
    const size_t length = strspn(digits, HEX_DIGITS);
    line->has_value = length > 0 && length <= 8 && (digits > shown || line->has_address) &&
                      digits + length < row->text + edge && strchr("Hh ", digits[length]);
    line->value = line->has_value ? (uint32_t)strtoul(digits, NULL, 16) : 0;
}

static void cut_source(listed_line *line, const char *text, const listing_columns *columns,
                       size_t edge) {
    listing_row row;
    row_read(&row, text, columns);
    const size_t first = row_source(&row, line->count, columns);
    size_t column = MIN_OF(edge, strlen(row.text));
    if (line->count == 0 && isalpha((unsigned char)*text) && first < column) {
        line->has_address = false; /* a table may start a line with a name such as DEAD */
        return;
    }
    if (line->count > 0) {
        column = MIN_OF(first, MAX_OF(edge, row.ends[line->count] + 1U));
    } else if (first < column && row.text[column - 1] != ' ' && row.text[column]) {
        if (!row.has_address && first < columns->bytes)
            return;
        column = first; /* typed by hand, and out of line */
    } else if (!row.has_address && is_heading(&row, column)) {
        return;
    }
    line->source = line_from_column(text, column);
    if (line->count == 0 && (columns->margin_end == 0 || !row.has_address))
        read_value(line, &row, column);
}

static void cut_sources(listed_lines *listing, const line_list *text) {
    const size_t edge = find_left_edge(listing, text);
    for (size_t i = 0; i < text->count; i++)
        if (!listing->columns.is_interleaved)
            cut_source(&listing->lines[i], text->items[i], &listing->columns, edge);
        else if (i + 1 < text->count && listing->lines[i + 1].count && !listing->lines[i].count)
            listing->lines[i].source = text->items[i];
}

static bool has_text(const listed_line *line) {
    return line->source && *skip_blanks(line->source);
}

/* A long statement spills its bytes over several lines, and stands on the first or on the last. */
static size_t find_maker(const listed_lines *listing, size_t index, size_t latest) {
    const listed_line *lines = listing->lines;
    if (listing->columns.is_interleaved)
        return index > 0 && has_text(&lines[index - 1]) ? index - 1 : latest;
    if (has_text(&lines[index]))
        return index;
    if (!lines[index].has_address)
        return latest;
    for (size_t i = index + 1; i < listing->count && lines[i].count && !lines[i].has_address; i++)
        if (has_text(&lines[i]))
            return i;
    const listed_line *before = &lines[latest];
    return before->size > 0 && before->start + before->size == lines[index].address ? latest
                                                                                    : index;
}

static void gather_bytes(listed_lines *listing) {
    size_t latest = 0;
    for (size_t i = 0; i < listing->count; i++) {
        listed_line *line = &listing->lines[i];
        if (line->count == 0)
            continue;
        latest = line->maker = find_maker(listing, i, latest);
        listed_line *maker = &listing->lines[latest];
        maker->start = maker->size ? maker->start : line->address;
        for (size_t j = 0; j < line->count; j++, maker->size++) {
            maker->last_byte = listing->bytes.items[line->first_byte + j];
            if (maker->size < sizeof maker->code)
                maker->code[maker->size] = maker->last_byte;
        }
    }
}

static size_t label_length(const char *text) {
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || (text[length] && strchr("_.$@", text[length])))
        length++;
    return isdigit((unsigned char)*text) || strncmp(text, "..", 2) == 0 ? 0 : length;
}

static bool agrees(const listed_line *line, const source_operation *operation) {
    size_t length = 0;
    return line->size > 0 && operation_agrees(operation, line->code, &length) != AGREES_NOT;
}

static source_operation second_operation(const char *word) {
    const char *after = word + label_length(word);
    return operation_starting(after + strspn(after, ": \t"));
}

/* Whether the operations mostly leave the first column to labels. */
static bool has_label_column(const listed_lines *listing) {
    int64_t votes = 0;
    for (size_t i = 0; i < listing->count; i++) {
        const listed_line *line = &listing->lines[i];
        if (line->size == 0 || !has_text(line))
            continue;
        const source_operation second = second_operation(line->source);
        if (second.kind != OPERATION_NONE)
            votes++;
        else if (operation_starting(line->source).kind != OPERATION_NONE)
            votes--;
    }
    return votes > 0;
}

/* A label has a colon, or is before something that can only be the operation, or is in the column
 * of labels. */
static void split_statement(listed_line *line, bool has_column) {
    const char *word = skip_blanks(line->source);
    const size_t length = label_length(word);
    const source_operation first = operation_starting(word);
    const source_operation second = second_operation(word);
    const bool is_in_column = has_column && word == line->source;
    const bool before_directive = second.kind == OPERATION_EQUATE ||
                                  (second.kind == OPERATION_DATA && line->size > 0) ||
                                  (second.kind > OPERATION_MNEMONIC && is_in_column);
    const bool is_idle_mnemonic = first.kind == OPERATION_MNEMONIC && line->size == 0 &&
                                  line->has_address && strchr(";", *first.operands);
    const bool has_label =
        length > 0 &&
        (word[length] == ':' ||
         (!agrees(line, &first) && (agrees(line, &second) || before_directive)) ||
         (is_in_column && *word != '.' && (first.kind == OPERATION_NONE || is_idle_mnemonic)));
    line->operation = has_label ? second : first;
    line->label = word;
    line->label_length = has_label ? length : 0;
}

static void read_statement(listed_lines *listing, listed_line *line, bool has_column) {
    line->operation = (source_operation){.operands = ""};
    if (line->source)
        split_statement(line, has_column);
    /* The value of an EQU or an ORG may stand where bytes would. */
    const bool is_equate = line->operation.kind == OPERATION_EQUATE;
    if (line->count > 0 && (is_equate || strcmp(line->operation.name, "ORG") == 0)) {
        line->has_value = true;
        line->value = line->size == 1 ? line->code[0] : line->code[0] * 256U + line->code[1];
        line->count = line->size = 0;
    }
    if (line->size == 0 || line->operation.kind != OPERATION_MNEMONIC)
        return;
    line->agreement = operation_agrees(&line->operation, line->code, &line->length);
    listing->mnemonics[line->agreement] += line->agreement || operation_is_plain(&line->operation);
}

/* What follows the END is tables, whatever they look like. */
static void drop_tables(listed_lines *listing) {
    size_t first = listing->count;
    for (size_t i = listing->count; i-- > 0 && listing->lines[i].count == 0;)
        first = operation_ends(&listing->lines[i].operation) ? i + 1 : first;
    for (size_t i = first; i < listing->count; i++)
        listing->lines[i] = (listed_line){.operation.operands = ""};
}

bool listed_lines_read(listed_lines *listing, const line_list *text) {
    *listing = (listed_lines){.count = text->count};
    if (!columns_find(&listing->columns, text))
        return false;
    listing->lines = allocate(text->count, sizeof *listing->lines);
    read_bytes(listing, text);
    cut_sources(listing, text);
    gather_bytes(listing);
    const bool has_column = has_label_column(listing);
    for (size_t i = 0; i < text->count; i++)
        read_statement(listing, &listing->lines[i], has_column);
    drop_tables(listing);
    const size_t *mnemonics = listing->mnemonics;
    if (mnemonics[AGREES_AS_CHIP8] + mnemonics[AGREES_AS_CHIP8X] > mnemonics[AGREES_AS_1802])
        listing->language = mnemonics[AGREES_AS_CHIP8X] ? LANGUAGE_CHIP8X : LANGUAGE_CHIP8;
    return true;
}

void listed_lines_free(listed_lines *listing) {
    free(listing->lines);
    free(listing->bytes.items);
}

bool is_instruction(const listed_lines *listing, const listed_line *line) {
    return line->operation.kind == OPERATION_MNEMONIC &&
           (listing->language == LANGUAGE_1802 ? cdp1802_find(line->operation.name) != NULL
                                               : is_chip8_mnemonic(line->operation.name));
}
