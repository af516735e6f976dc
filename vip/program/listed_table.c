#include "vip/program/listed_table.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "vip/program/listed_labels.h"

enum { TABLE_WIDTH = 256, PAGE_SIZE = 0x100 };
typedef enum { VALUE_BEFORE, VALUE_AFTER, SIDES } value_side;

static const char SEPARATORS[] = " \t:=|";

typedef struct {
    symbol_table *symbols;
    symbol_table operands; /* the last name in each instruction, with its last byte */
    const source_map *source;
    uint32_t start, end;               /* of the program */
    int32_t votes[SIDES][TABLE_WIDTH]; /* by the column in which a value ends */
} table_reader;

typedef struct {
    const char *text;
    size_t length;
} table_word;

typedef struct {
    listed_name name;
    bool is_unused; /* starred, as are most of the names that an assembler defines itself */
    uint32_t value;
    int32_t *votes;
} table_entry;

typedef void entry_visitor(table_reader *t, const table_entry *entry);

/* 2A, 002Ah, $002A or 0x002A */
static bool read_value(table_word word, uint32_t *value) {
    char *end = NULL;
    const char *digits = word.text + (*word.text == '$');
    if (hex_digit(*digits) < 0 || word.length > 10)
        return false;
    *value = (uint32_t)strtoul(digits, &end, 16);
    return end + (*end == 'h' || *end == 'H') == word.text + word.length;
}

static void visit_pair(table_reader *t, const char *line, const table_word pair[2], value_side side,
                       entry_visitor *visit) {
    table_word name = pair[side == VALUE_BEFORE];
    const table_word value = pair[side == VALUE_AFTER];
    const size_t column = (size_t)(value.text + value.length - line);
    table_entry entry = {.is_unused = *name.text == '*'};
    name = (table_word){name.text + entry.is_unused, name.length - entry.is_unused};
    if (column >= TABLE_WIDTH || !read_value(value, &entry.value) ||
        !(isalpha((unsigned char)*name.text) || *name.text == '_'))
        return;
    entry.name = listed_name_of(name.text, name.length);
    entry.votes = &t->votes[side][column];
    visit(t, &entry);
}

static void visit_entries(table_reader *t, const char *line, entry_visitor *visit) {
    table_word pair[2] = {{0}};
    for (const char *at = line; *(at += strspn(at, SEPARATORS)); at += pair[1].length) {
        pair[0] = pair[1];
        pair[1] = (table_word){at, strcspn(at, SEPARATORS)};
        for (value_side side = 0; pair[0].text && side < SIDES; side++)
            visit_pair(t, line, pair, side, visit);
    }
}

static void vote(table_reader *t, const table_entry *entry) {
    const symbol *known = symbols_find(t->symbols, entry->name.text);
    const symbol *used = symbols_find(&t->operands, entry->name.text);
    if (known)
        *entry->votes += known->value == entry->value ? 1 : -1;
    else if (used)
        *entry->votes += used->value == entry->value % PAGE_SIZE;
}

/* A table does not say which names are labels. A small number is more likely a constant. */
static void take(table_reader *t, const table_entry *entry) {
    if (*entry->votes <= 0)
        return;
    symbol *known = symbols_find(t->symbols, entry->name.text);
    const source_span *span = source_span_at(t->source, (uint16_t)entry->value);
    const bool is_label = entry->value >= MAX_OF(t->start, PAGE_SIZE) &&
                          (span ? span->address == entry->value : entry->value <= t->end);
    if (known && known->kind != SYMBOL_REGISTER)
        known->value = entry->value;
    else if (!entry->is_unused)
        listed_define(t->symbols, entry->name.text, is_label ? SYMBOL_LABEL : SYMBOL_CONSTANT,
                      entry->value);
}

static void note_operand(table_reader *t, const listed_line *line) {
    const char *operands = line->operation.operands;
    const char *last = operands + strcspn(operands, ";");
    while (last > operands && last[-1] != ',')
        last--;
    last = skip_blanks(last);
    listed_define(&t->operands, listed_name_of(last, expression_name_length(last)).text,
                  SYMBOL_CONSTANT, line->last_byte);
}

void listed_table_read(symbol_table *symbols, const listed_lines *listing, const line_list *text,
                       const source_map *source, const program_bytes *program) {
    table_reader t = {
        .symbols = symbols, .source = source, .start = program->start, .end = program->end};
    size_t first = 0;
    for (size_t i = 0; i < listing->count; i++) {
        const listed_line *line = &listing->lines[i];
        if (line->agreement && line->size > 1)
            note_operand(&t, line);
        if (line->count > 0 || line->operation.kind != OPERATION_NONE || line->label_length > 0)
            first = i + 1;
    }
    /* Each paragraph is judged alone, since other tables may follow. */
    for (size_t end = first; first < text->count; first = ++end) {
        memset(t.votes, 0, sizeof t.votes);
        for (; end < text->count && *skip_blanks(text->items[end]); end++)
            visit_entries(&t, text->items[end], vote);
        for (size_t i = first; i < end; i++)
            visit_entries(&t, text->items[i], take);
    }
    symbols_free(&t.operands);
}
