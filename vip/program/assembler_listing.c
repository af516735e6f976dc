#include "vip/program/assembler_listing.h"

#include <ctype.h>
#include <string.h>

#include "vip/program/columns.h"
#include "vip/program/operations.h"

/* A row with its bytes counted, and its source looked at. */
typedef struct {
    listing_row row;
    size_t count;
    source_operation operation;
    operation_agreement agreement;
    size_t length; /* of the instruction, if it agrees */
} statement;

static void read_statement(statement *s, const hex_reader *r, const listing_columns *columns) {
    row_read(&s->row, r->lines.items[r->line], columns);
    s->count = row_bytes_in_columns(&s->row, columns);
    listing_row next = {0};
    for (size_t i = r->line + 1; s->count > 0 && next.count == 0 && i < r->lines.count; i++)
        row_read(&next, r->lines.items[i], columns);
    if (next.count > 0 && next.has_address && row_runs_on_to(&s->row, next.address))
        s->count = next.address - s->row.address;
    s->operation = operation_on(row_source(&s->row, s->count));
    const uint8_t code[2] = {s->count ? s->row.values[0] : 0, s->count > 1 ? s->row.values[1] : 0};
    s->agreement = s->count ? operation_agrees(&s->operation, code, &s->length) : AGREES_NOT;
}

typedef struct {
    size_t with_source; /* lines that have bytes and source */
    size_t operations;  /* among those */
    size_t mnemonics[AGREES_AS_CHIP8 + 1];
    size_t signs; /* of an assembler, that a typed listing with mnemonics lacks */
    size_t bytes, other_words;
} listing_survey;

/* A directive too short to be a word of a comment, a label on a line of its own, or the total. */
static bool is_sign_of_assembler(const statement *s, const listing_columns *columns) {
    const source_operation *operation = &s->operation;
    const char *source = row_source(&s->row, s->count);
    return (operation->kind > OPERATION_MNEMONIC && strlen(operation->name) <= 3 &&
            strcmp(operation->name, "END") != 0) ||
           (s->count == 0 && s->row.has_address && strchr(source, ':') &&
            (size_t)(source - s->row.text) >= columns->bytes_end) ||
           (s->count == 0 && (strstr(source, "rror(s)") || strstr(source, "rrors")));
}

static listing_survey survey(hex_reader *r, const listing_columns *columns) {
    listing_survey found = {0};
    for (r->line = 0; r->line < r->lines.count; r->line++) {
        statement s;
        read_statement(&s, r, columns);
        const source_operation *operation = &s.operation;
        found.with_source += s.count > 0 && *row_source(&s.row, s.count);
        found.operations += s.count > 0 && operation->kind != OPERATION_NONE;
        found.mnemonics[s.agreement] += s.count > 0 && operation->kind == OPERATION_MNEMONIC;
        found.signs += is_sign_of_assembler(&s, columns);
        found.bytes += s.count;
        if (!s.row.has_address && operation->kind == OPERATION_NONE &&
            *r->lines.items[r->line] > ' ')
            found.other_words += words_on(reader_line(r));
    }
    return found;
}

typedef struct {
    bool is_foreign; /* most mnemonics disagree with their bytes */
    uint32_t end;    /* of the bytes so far */
    bool has_moved;  /* a directive has moved the address since then */
    size_t spilled;  /* bytes on lines without source, since the last line with some */
    int64_t owed;    /* bytes that the last data directive has yet to show */
    size_t owing_line;
} progress;

/* A listing may show only the first bytes of a long line. The next address gives that away, unless
 * a directive moves it or the listing ends. */
static bool check_debt(hex_reader *r, const progress *p) {
    if (p->owed <= 0)
        return true;
    const size_t line = r->line;
    r->line = p->owing_line;
    if (!reader_doubt(r, "the listing leaves out some of this line's bytes"))
        return false;
    r->line = line;
    return true;
}

static bool check_jump(hex_reader *r, const progress *p, const statement *s) {
    if (!check_debt(r, p))
        return false;
    if (p->has_moved || r->program->end == 0)
        return true;
    return s->row.address < p->end
               ? reader_doubt(r, "the address goes back from %04X to %04X", p->end, s->row.address)
               : reader_doubt(r, "the listing leaves out the bytes for %04X-%04X", p->end,
                              s->row.address - 1);
}

/* Whatever stands where the bytes go has to be bytes, and bytes have to stand there. */
static bool check_words(hex_reader *r, const progress *p, const statement *s,
                        const listing_columns *columns) {
    const char *source = row_source(&s->row, s->count);
    const size_t column = (size_t)(source - s->row.text);
    const listing_word word = word_at(source);
    const bool in_sequence = s->row.has_address && (s->count > 0 || s->row.address == p->end);
    const bool is_adjacent =
        s->count ? column == s->row.ends[s->count] + 1U : column == columns->bytes;
    if (in_sequence && is_adjacent && column < columns->source && isalnum((unsigned char)*source) &&
        (word_is_mistyped(word, 2) || word_is_mistyped(word, 4) || word_is_mistyped(word, 6)))
        return reader_reject(r, word);
    const listing_word first = word_at(s->row.text);
    const listing_word second = word_after(first);
    const bool is_out_of_line =
        s->count == 0 && r->program->end > 0 && word_is_hex(first) && first.length == 4 &&
        word_value(first) == p->end && word_bytes(second) &&
        (size_t)(second.text - s->row.text) < columns->source &&
        operation_on(run_from(second).after.text ? run_from(second).after.text : "").kind ==
            OPERATION_MNEMONIC;
    return !is_out_of_line || reader_doubt(r, "its bytes are not in the column of the others");
}

static bool check_instruction(hex_reader *r, const progress *p, const statement *s) {
    const char *name = s->operation.name;
    if (s->agreement)
        return s->count + p->spilled >= s->length ||
               reader_doubt(r, "%s has %zu bytes, but the listing shows %zu", name, s->length,
                            s->count);
    return !p->is_foreign || s->operation.kind != OPERATION_MNEMONIC ||
           reader_doubt(r, "%02X is not %s: this is a listing for another processor",
                        s->row.values[0], name);
}

static bool read_line(hex_reader *r, progress *p, const listing_columns *columns) {
    statement s;
    read_statement(&s, r, columns);
    const bool has_source = *row_source(&s.row, s.count);
    if (!check_words(r, p, &s, columns))
        return false;
    /* The value of an EQU or an ORG may stand where bytes would. */
    const bool shows_value =
        strncmp(s.operation.name, "EQ", 2) == 0 || strcmp(s.operation.name, "ORG") == 0;
    if (s.count == 0 || shows_value || (!s.row.has_address && r->program->end == 0)) {
        p->has_moved |= s.operation.kind == OPERATION_MOVE;
        return true;
    }
    const uint32_t address = s.row.has_address ? s.row.address : p->end;
    if ((address != p->end && !check_jump(r, p, &s)) || !check_instruction(r, p, &s))
        return false;
    for (size_t i = 0; i < s.count; i++)
        if (!program_put(r->program, (uint64_t)address + i, s.row.values[i], r->error))
            return false;
    const int64_t owed =
        has_source ? (int64_t)operation_least_bytes(&s.operation) - (int64_t)p->spilled : p->owed;
    *p = (progress){.is_foreign = p->is_foreign,
                    .end = address + (uint32_t)s.count,
                    .has_moved = s.operation.kind == OPERATION_MOVE,
                    .spilled = has_source ? 0 : p->spilled + s.count,
                    .owed = owed - (int64_t)s.count,
                    .owing_line = has_source ? r->line : p->owing_line};
    return true;
}

hex_outcome read_assembler_listing(hex_reader *r) {
    listing_columns columns;
    if (!columns_find(&columns, &r->lines))
        return HEX_NOT_THIS_FORM;
    const listing_survey found = survey(r, &columns);
    const size_t agreeing = found.mnemonics[AGREES_AS_1802] + found.mnemonics[AGREES_AS_CHIP8];
    if (found.signs == 0 || 4 * found.operations <= found.with_source)
        return HEX_NOT_THIS_FORM;
    if (!reader_is_convinced(r, found.bytes, found.other_words / 8))
        return HEX_TOO_LITTLE;
    r->program->form = "hex listing";
    r->program->has_addresses = true;
    r->program->is_1802 = found.mnemonics[AGREES_AS_1802] > 2 * found.mnemonics[AGREES_AS_CHIP8];
    progress p = {.is_foreign = found.mnemonics[AGREES_NOT] > agreeing};
    for (r->line = 0; r->line < r->lines.count; r->line++)
        if (!read_line(r, &p, &columns))
            return HEX_FAULTY;
    return check_debt(r, &p) ? HEX_READ : HEX_FAULTY;
}
