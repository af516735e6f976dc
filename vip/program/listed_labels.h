/* The labels and equates that a listing's own source lines define. */
#ifndef VIP_PROGRAM_LISTED_LABELS_H
#define VIP_PROGRAM_LISTED_LABELS_H

#include "cdp1802/asm/symbols.h"
#include "vip/program/listed_lines.h"

void listed_labels_define(symbol_table *symbols, const listed_lines *listing);

typedef struct {
    char text[EXPRESSION_MAX_NAME]; /* empty if it is too long */
} listed_name;

/* A name as a debugger can take it: `_` stands for whatever ours may not have. */
listed_name listed_name_of(const char *text, size_t length);

/* The first definition holds. */
void listed_define(symbol_table *symbols, const char *name, symbol_kind kind, int64_t value);

#endif
