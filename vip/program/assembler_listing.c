#include "vip/program/assembler_listing.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "vip/program/flow.h"

typedef struct {
    size_t statements; /* that made bytes */
    size_t operations; /* among those */
    size_t strangers;  /* among those too: a word that could be a mnemonic, but is none of ours */
    size_t signs;      /* of an assembler, that a typed listing with mnemonics lacks */
    size_t other_words;
    bool has_total;
    uint32_t errors; /* that the assembler counted */
} listing_survey;

/* "0 Errors found", "00000 Total Error(s)" or "Number of errors = 0" */
static void look_for_total(listing_survey *found, const char *text) {
    const char *word = strstr(text, "rror");
    const char *digits = strpbrk(text, "0123456789");
    if (!word || !digits || !strchr("s(", word[4]) || !word[4] || words_on(text) > 6)
        return;
    found->has_total = true;
    found->errors = (uint32_t)strtoul(digits, NULL, 10);
}

static bool is_stranger(const listed_line *line) {
    const char *word = line->label + line->label_length;
    word += strspn(word, ": \t");
    size_t length = 0;
    while (isalpha((unsigned char)word[length]))
        length++;
    return line->operation.kind == OPERATION_NONE && length > 0 && strchr(" \t.", word[length]);
}

/* A directive too short to be a word of a comment, or a label with its colon. */
static bool is_sign_of_assembler(const listed_line *line) {
    const source_operation *operation = &line->operation;
    return (operation->kind > OPERATION_MNEMONIC && strlen(operation->name) <= 3 &&
            strcmp(operation->name, "END") != 0) ||
           (line->label_length > 0 && line->label[line->label_length] == ':' &&
            (line->size > 0 ? line->agreement != AGREES_NOT : line->has_address));
}

/* Before its address or after its bytes. */
static bool is_numbered(const char *text, const listed_line *line, const listing_columns *columns) {
    const size_t indent = strspn(text, " ");
    return columns->margin_end > 0 ||
           (line->has_address && text[indent] != '\t' &&
            indent + strcspn(text + indent, " \t") + 2 < columns->address_end);
}

static listing_survey survey(const hex_reader *r, const listed_lines *listing) {
    const listing_columns *columns = &listing->columns;
    listing_survey found = {.signs = columns->is_interleaved || columns->has_bar};
    for (size_t i = 0; i < listing->count; i++) {
        const listed_line *line = &listing->lines[i];
        const char *text = r->lines.items[i];
        const bool is_statement = line->size > 0 && line->source && *line->source;
        found.statements += is_statement;
        found.operations += is_statement && line->operation.kind != OPERATION_NONE;
        found.strangers += is_statement && is_stranger(line);
        found.signs +=
            is_sign_of_assembler(line) || (line->agreement && is_numbered(text, line, columns));
        if (line->has_address || line->count > 0 || (line->source && *line->source))
            continue;
        look_for_total(&found, text);
        found.other_words += *text > ' ' ? words_on(text) : 0;
    }
    return found;
}

/* The listing is checked as its bytes are taken. */
typedef struct {
    hex_reader *reader;
    const listed_lines *listing;
    bool has_disagreed, has_skipped; /* each is warned of once */
    uint32_t end;                    /* of the bytes so far */
    bool has_moved;                  /* a directive has moved the address since then */
    size_t maker;                    /* of the last of them */
    bool knows_next;
    uint32_t next; /* the address that the next line should have, with or without bytes */
} checker;

/* A listing may show only the first bytes of a long line. The next address gives that away, unless
 * a directive moves it or the listing ends. */
static bool check_debt(const checker *c) {
    const listed_line *maker = &c->listing->lines[c->maker];
    if (maker->size == 0 || maker->size >= operation_least_bytes(&maker->operation))
        return true;
    hex_reader *r = c->reader;
    const size_t line = r->line;
    r->line = c->maker;
    if (!reader_doubt(r, "the listing leaves out some of this line's bytes"))
        return false;
    r->line = line;
    return true;
}

static bool check_jump(const checker *c, uint32_t address) {
    hex_reader *r = c->reader;
    if (!check_debt(c))
        return false;
    /* One that is interleaved has no lines without bytes, so it does not show what moves. */
    if (c->has_moved || r->program->end == 0 || c->listing->columns.is_interleaved)
        return true;
    return address < c->end
               ? reader_doubt(r, "the address goes back from %04X to %04X", c->end, address)
               : reader_doubt(r, "the listing leaves out the bytes for %04X-%04X", c->end,
                              address - 1);
}

/* Whatever stands where the bytes go has to be bytes, and bytes have to stand there. */
static bool check_words(const checker *c, const listed_line *line) {
    hex_reader *r = c->reader;
    const listing_columns *columns = &c->listing->columns;
    listing_row row;
    row_read(&row, r->lines.items[r->line], columns);
    const size_t column = row_rest(&row, line->count);
    const listing_word word = word_at(row.text + column);
    const bool in_sequence = row.has_address && (line->count > 0 || row.address == c->end);
    const bool is_adjacent =
        line->count ? column == row.ends[line->count] + 1U : column == columns->bytes;
    const bool is_in_margin = columns->margin_end > 0 && column > 1 && row.text[column - 2] == ';';
    if (in_sequence && is_adjacent && column < columns->source && !is_in_margin &&
        !line->has_value && isalnum((unsigned char)row.text[column]) &&
        (word_is_mistyped(word, 2) || word_is_mistyped(word, 4) || word_is_mistyped(word, 6)))
        return reader_reject(r, word);
    const listing_word first = word_at(row.text);
    const listing_word second = word_after(first);
    const bool is_out_of_line =
        line->count == 0 && r->program->end > 0 && word_is_hex(first) && first.length == 4 &&
        word_value(first) == c->end && word_bytes(second) &&
        (size_t)(second.text - row.text) < columns->source &&
        (size_t)(second.next - row.text) > columns->margin_end &&
        operation_on(run_from(second).after.text ? run_from(second).after.text : "").kind ==
            OPERATION_MNEMONIC;
    return !is_out_of_line || reader_doubt(r, "its bytes are not in the column of the others");
}

static bool check_instruction(checker *c, const listed_line *line) {
    hex_reader *r = c->reader;
    const char *name = line->operation.name;
    if (line->size == 0 || line->operation.kind != OPERATION_MNEMONIC)
        return true;
    if (r->program->is_foreign && !line->agreement)
        return reader_doubt(r, "%02X is not %s: this is a listing for another processor",
                            line->code[0], name);
    if (!is_instruction(c->listing, line)) /* a macro, as CALL often is on the 1802 */
        return true;
    /* A skip is the branch that is never taken, and some assemblers give it no operand. */
    if (line->agreement)
        return line->size >= line->length || !*line->operation.operands || *name == 'N' ||
               reader_doubt(r, "%s has %zu bytes, but the listing shows %u", name, line->length,
                            line->size);
    if (!c->has_disagreed && c->listing->language == LANGUAGE_1802)
        program_warn(r->program, "line %zu: %02X is not %s, but is loaded as it stands",
                     r->line + 1, line->code[0], name);
    c->has_disagreed = true;
    return true;
}

/* Beside a directive that moves the address, only the lines without bytes can show that some were
 * left out. They might have been room, kept by a macro, so this is only a warning. */
static void check_plain_line(checker *c, const listed_line *line) {
    const source_operation *operation = &line->operation;
    const bool is_plain =
        line->count > 0 || (operation_ends(operation) && !*operation->operands) ||
        (operation->kind == OPERATION_NONE && line->source && block_step(line->source) == 0);
    if (is_plain && line->has_address) {
        if (c->knows_next && line->address > c->next && !c->has_skipped &&
            !c->reader->has_doubted) {
            program_warn(c->reader->program, "line %zu: the listing gives no bytes for %04X-%04X",
                         c->reader->line + 1, c->next, line->address - 1);
            c->has_skipped = true;
        }
        c->knows_next = !c->listing->columns.is_interleaved;
        c->next = line->address;
    }
    c->next += (uint32_t)line->count;
    c->knows_next &= operation->kind != OPERATION_MOVE;
}

static bool take_line(checker *c, const listed_line *line) {
    hex_reader *r = c->reader;
    if (!check_words(c, line))
        return false;
    if (line->count > 0 && line->address != c->end && !check_jump(c, line->address))
        return false;
    if (!check_instruction(c, line))
        return false;
    check_plain_line(c, line);
    if (line->count == 0) {
        c->has_moved |= line->operation.kind == OPERATION_MOVE;
        return true;
    }
    for (size_t i = 0; i < line->count; i++)
        if (!program_put(r->program, (uint64_t)line->address + i,
                         c->listing->bytes.items[line->first_byte + i], r->error))
            return false;
    c->end = line->address + (uint32_t)line->count;
    c->maker = line->maker;
    c->has_moved = c->listing->lines[line->maker].operation.kind == OPERATION_MOVE;
    return true;
}

/* An assembler for the 1802 alone has to be given CHIP-8 as data. */
static bool starts_as_chip8_data(const listed_lines *listing) {
    for (size_t i = 0; i < listing->count; i++)
        if (listing->lines[i].size > 0)
            return listing->lines[i].start == CHIP8_START && !listing->lines[i].agreement;
    return false;
}

static bool take_bytes(hex_reader *r, const listed_lines *listing, const listing_survey *found) {
    const size_t *mnemonics = listing->mnemonics;
    const size_t chip8 = mnemonics[AGREES_AS_CHIP8] + mnemonics[AGREES_AS_CHIP8X];
    const size_t agreeing = mnemonics[AGREES_AS_1802] + chip8;
    r->program->form = "assembler's listing";
    r->program->has_addresses = r->program->is_listing = true;
    r->program->is_1802 = mnemonics[AGREES_AS_1802] > 2 * chip8 && !starts_as_chip8_data(listing);
    r->program->is_foreign = mnemonics[AGREES_NOT] > agreeing;
    checker c = {.reader = r, .listing = listing};
    for (r->line = 0; r->line < listing->count; r->line++) {
        const listed_line *line = &listing->lines[r->line];
        if (found->strangers >= 8 && found->strangers > 10 * agreeing && found->has_total &&
            line->size > 0 && line->source && is_stranger(line) &&
            !reader_doubt(r, "its mnemonics are neither the 1802's nor CHIP-8's: this is a "
                             "listing for another processor"))
            return false;
        if (!take_line(&c, line))
            return false;
    }
    if (found->errors > 0)
        program_warn(r->program, "its assembler counted %u error%s, so some bytes may be wrong",
                     found->errors, plural(found->errors));
    return check_debt(&c);
}

static hex_outcome read_lines(hex_reader *r, const listed_lines *listing) {
    const listing_survey found = survey(r, listing);
    /* With a total of errors or a column of line numbers, the source may be in any notation. */
    const bool is_printed =
        found.statements > 0 && (found.has_total || (listing->columns.margin_end && found.signs));
    if (!is_printed && (found.signs == 0 || 4 * found.operations <= found.statements))
        return HEX_NOT_THIS_FORM;
    if (!reader_is_convinced(r, listing->bytes.count, found.other_words / 8))
        return HEX_TOO_LITTLE;
    return take_bytes(r, listing, &found) ? HEX_READ : HEX_FAULTY;
}

hex_outcome read_assembler_listing(hex_reader *r, listed_names *names) {
    listed_lines listing;
    if (!listed_lines_read(&listing, &r->lines))
        return HEX_NOT_THIS_FORM;
    const hex_outcome outcome = read_lines(r, &listing);
    if (outcome == HEX_READ && names)
        listed_names_take(names, &listing, &r->lines, r->program);
    listed_lines_free(&listing);
    return outcome;
}
