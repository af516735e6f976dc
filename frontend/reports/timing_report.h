/* Timing rows in each of their forms. */
#ifndef FRONTEND_REPORTS_TIMING_REPORT_H
#define FRONTEND_REPORTS_TIMING_REPORT_H

#include <stdio.h>

#include "vip/timing/compare.h"

void timing_print_table(const timing_rows *rows, FILE *file);
void timing_print_csv(const timing_rows *rows, FILE *file);
void timing_print_json(const timing_rows *rows, FILE *file);

void timing_print_page(const timing_rows *rows, FILE *file);

/* A few rows that have been picked out are listed by case, and not by family. */
void timing_print_summary(const timing_rows *rows, const probe_base *base, bool is_filtered,
                          FILE *file);

void timing_print_html(const timing_rows *rows, const probe_base *base, FILE *file);

bool timing_rows_cite(const timing_rows *rows, const char *source);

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
