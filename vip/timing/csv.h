/* CSV as spreadsheets save it, and as they can safely open it. */
#ifndef VIP_TIMING_CSV_H
#define VIP_TIMING_CSV_H

#include <stdio.h>

#include "vip/base/util.h"

enum { CSV_MAX_FIELDS = 64, CSV_FIELD_SIZE = 128 };

typedef struct {
    const char *at;
    char separator;
    uint32_t line, next_line; /* where the last record started, and where the next does */
    char fields[CSV_MAX_FIELDS][CSV_FIELD_SIZE];
    size_t count;
    bool unclosed; /* the last record's quote never ended */
} csv_reader;

/* Reads the next record, with each field trimmed. Fields and text past the limits are left out.
 * False at the end. */
bool csv_next(csv_reader *reader);

/* Text that a spreadsheet would take for a formula gets an apostrophe before it. */
void csv_write_text(FILE *file, const char *text);

#endif
