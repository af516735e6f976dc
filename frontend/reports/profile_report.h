/* A profile in each of its forms. */
#ifndef FRONTEND_REPORTS_PROFILE_REPORT_H
#define FRONTEND_REPORTS_PROFILE_REPORT_H

#include <stdio.h>

#include "vip/timing/profile_tables.h"

/* `title` is the program's name, in printable form. */
void profile_print_table(const profile_summary *summary, const char *title, FILE *file);
void profile_print_json(const profile_summary *summary, const char *title, FILE *file);
void profile_print_callgrind(const profile_summary *summary, const char *title, FILE *file);
void profile_print_html(const profile_summary *summary, const char *title, FILE *file);

extern const char *const cost_titles[COST_KINDS];
extern const char *const profile_table_titles[PROFILE_TABLES];
extern const char *const profile_count_titles[PROFILE_TABLES];

static inline double percent(uint64_t part, uint64_t whole) {
    return whole ? 100.0 * (double)part / (double)whole : 0;
}

/* "Instructions a frame: ..." and so on, as plain sentences. */
void profile_describe(const profile_summary *summary, char *text, size_t size);

#endif
