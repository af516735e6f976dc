#include "cdp1802/asm/symbols.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static uint32_t bucket_of(const char *name) {
    uint32_t hash = 0;
    for (; *name; name++)
        hash = hash * 31 + (uint32_t)toupper((unsigned char)*name);
    return hash % SYMBOL_BUCKETS;
}

symbol *symbols_find(const symbol_table *table, const char *name) {
    for (uint32_t i = table->buckets[bucket_of(name)]; i; i = table->all[i - 1].next_in_bucket)
        if (names_equal(table->all[i - 1].name, name))
            return &table->all[i - 1];
    return NULL;
}

symbol *symbols_add(symbol_table *table, const char *name) {
    symbol *found = symbols_find(table, name);
    if (found || table->count == SYMBOLS_MAX || strlen(name) >= EXPRESSION_MAX_NAME)
        return found;
    if (!table->all || table->count == table->capacity) {
        const uint32_t capacity = table->capacity ? 2 * table->capacity : 64;
        symbol *grown = realloc(table->all, capacity * sizeof *grown);
        if (!grown)
            return NULL;
        table->all = grown;
        table->capacity = capacity;
    }
    symbol *added = &table->all[table->count++];
    uint32_t *bucket = &table->buckets[bucket_of(name)];
    *added = (symbol){.next_in_bucket = *bucket};
    snprintf(added->name, sizeof added->name, "%s", name);
    *bucket = table->count;
    return added;
}

void symbols_add_table(symbol_table *table, const symbol_table *other) {
    for (uint32_t i = 0; i < other->count; i++) {
        symbol *added = symbols_add(table, other->all[i].name);
        if (added) {
            added->value = other->all[i].value;
            added->kind = other->all[i].kind;
            memcpy(added->note, other->all[i].note, sizeof added->note);
        }
    }
}

const symbol *symbols_label_at(const symbol_table *table, uint16_t address) {
    for (uint32_t i = 0; i < table->count; i++)
        if (table->all[i].kind == SYMBOL_LABEL && table->all[i].value == address)
            return &table->all[i];
    return NULL;
}

void symbols_write(const symbol_table *table, FILE *file) {
    for (uint32_t i = 0; i < table->count; i++) {
        const symbol *s = &table->all[i];
        if (s->kind != SYMBOL_REGISTER)
            fprintf(file, "%04" PRIX64 " %s%s%s%s\n", (uint64_t)s->value,
                    s->kind == SYMBOL_CONSTANT ? "=" : "", s->name, *s->note ? " ; " : "", s->note);
    }
}

static bool read_line(symbol_table *table, const char *line) {
    if (*line == '\0' || *line == ';')
        return true;
    char *after_value = NULL;
    const uint64_t value = strtoull(line, &after_value, 16);
    const char *at = skip_blanks(after_value);
    const bool constant = *at == '=';
    const size_t length = expression_name_length(at + constant);
    const char *rest = skip_blanks(at + constant + length);
    if (at == after_value || length == 0 || length >= EXPRESSION_MAX_NAME ||
        (*rest && *rest != ';'))
        return false;
    char name[EXPRESSION_MAX_NAME];
    snprintf(name, sizeof name, "%.*s", (int)length, at + constant);
    symbol *added = symbols_add(table, name);
    if (!added)
        return false;
    added->value = (int64_t)value;
    added->kind = constant ? SYMBOL_CONSTANT : SYMBOL_LABEL;
    snprintf(added->note, sizeof added->note, "%s", *rest ? skip_blanks(rest + 1) : "");
    return true;
}

uint32_t symbols_read(symbol_table *table, const char *text) {
    for (uint32_t number = 1; *text; number++) {
        char line[256];
        const size_t length = strcspn(text, "\n");
        snprintf(line, sizeof line, "%.*s", length < sizeof line ? (int)length : 255, text);
        if (!read_line(table, skip_blanks(line)))
            return number;
        text += length + (text[length] == '\n');
    }
    return 0;
}

void symbols_free(symbol_table *table) {
    free(table->all);
    *table = (symbol_table){0};
}
