/* Timing rows as people ask about them: a verdict, the differences, and the instruction families
 * with their cases. The short report, the HTML page and the window all show one of these. */
#ifndef VIP_TIMING_DIGEST_H
#define VIP_TIMING_DIGEST_H

#include "vip/timing/compare.h"

/* One measurement, with a row for each source that has a figure for it. */
typedef struct {
    const timing_row *rows;
    size_t count;
    timing_verdict verdict; /* the gravest of them */
} digest_case;

typedef struct {
    timing_set set;
    char name[16];
    const char *title;
    LIST_OF(digest_case) cases;
    timing_verdict verdict;
} digest_family;

/* Figures of one source that differ for one reason or, without any, within one family. */
typedef struct {
    const timing_row *first;
    size_t count;
    char families[40];
} digest_difference;

typedef struct {
    LIST_OF(digest_family) families;
    LIST_OF(digest_difference) differences; /* the unexplained ones first */
    size_t verdicts[VERDICT_COUNT];         /* of the rows */
    size_t case_count;
    bool lacks_figures; /* there are CHIP-8 rows, and none has a figure */
} timing_digest;

/* The rows must outlast it. */
timing_digest digest_make(const timing_rows *rows);
void digest_free(timing_digest *digest);

/* A match, unless something is unexplained or there is nothing to judge by. */
timing_verdict digest_outcome(const timing_digest *digest);

typedef struct {
    char text[240];
} digest_text;

/* In a sentence or two. */
digest_text digest_verdict(const timing_digest *digest);

/* "152-456", of whole instructions where there are any. */
digest_text digest_cycles(const digest_family *family);

/* "gulrak agrees; Sommerich differs in 1 of 3" */
digest_text digest_opinions(const digest_family *family);

/* The same for one case: "gulrak agrees; Sommerich says 392" */
digest_text digest_figures(const digest_case *one);

/* With its opcode, and the base of a value that could be misread: "FX33 VX=69 decimal (45 hex)" */
digest_text digest_case_name(const measurement *m);

/* "FX33 VX=199 decimal (C7 hex): measured 456, Sommerich says 392" */
digest_text digest_example(const timing_row *row);

/* Of a row that differs. */
const char *digest_reason(const timing_row *row);

/* The case that says most about a family: one that differs if any does, and by preference a whole
 * instruction. */
size_t digest_telling_case(const digest_family *family);

#endif
