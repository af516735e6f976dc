/* Timing rows as a table, CSV or JSON. */
#ifndef FRONTEND_REPORTS_TIMING_REPORT_H
#define FRONTEND_REPORTS_TIMING_REPORT_H

#include <stdio.h>

#include "vip/timing/compare.h"

void timing_print_table(const timing_rows *rows, FILE *file);
void timing_print_csv(const timing_rows *rows, FILE *file);
void timing_print_json(const timing_rows *rows, FILE *file);

void timing_print_page(const timing_rows *rows, FILE *file);

enum { MOST_NOTES = 32 };

typedef struct {
    const char *texts[MOST_NOTES];
    size_t count;
} note_list;

/* Footnotes are numbered from 1 as they first appear. */
size_t note_number(note_list *notes, const char *text);

static inline double microseconds(uint64_t cycles) {
    return (double)cycles * 1e6 / VIP_CYCLES_PER_SECOND;
}

#endif
