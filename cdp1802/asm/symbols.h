/* Named values, as the assembler defines them and a symbol file lists them. Case is ignored. */
#ifndef CDP1802_ASM_SYMBOLS_H
#define CDP1802_ASM_SYMBOLS_H

#include <stdio.h>

#include "cdp1802/expression.h"

enum { SYMBOLS_MAX = 65536, SYMBOL_BUCKETS = 512, SYMBOL_MAX_NOTE = 120 };

typedef enum { SYMBOL_LABEL, SYMBOL_CONSTANT, SYMBOL_REGISTER } symbol_kind;

typedef struct {
    char name[EXPRESSION_MAX_NAME];
    char note[SYMBOL_MAX_NOTE]; /* the comment on a label that has its line to itself */
    int64_t value;
    symbol_kind kind;
    bool used;               /* an expression in the source names it */
    uint32_t statement;      /* the assembler's count of lines when it defined this */
    uint32_t next_in_bucket; /* an index plus one */
} symbol;

/* Zeroed, it is empty. */
typedef struct {
    symbol *all; /* in order of definition */
    uint32_t count, capacity;
    uint32_t buckets[SYMBOL_BUCKETS];
} symbol_table;

symbol *symbols_find(const symbol_table *table, const char *name);

/* Finds or adds. NULL when the table is full or the name too long. */
symbol *symbols_add(symbol_table *table, const char *name);

/* Adds all of `other`, as far as there is room. */
void symbols_add_table(symbol_table *table, const symbol_table *other);

/* The first label with this value, or NULL. */
const symbol *symbols_label_at(const symbol_table *table, uint16_t address);

/* One line a symbol: `0200 start ; note` for a label, `0010 =width` for a constant. */
void symbols_write(const symbol_table *table, FILE *file);

/* Adds what symbols_write() wrote. Returns 0, or the number of the first bad line. */
uint32_t symbols_read(symbol_table *table, const char *text);

void symbols_free(symbol_table *table);

#endif
