/* Sets measurements beside figures: the published ones, or a user's own. */
#ifndef VIP_TIMING_COMPARE_H
#define VIP_TIMING_COMPARE_H

#include "vip/timing/measure.h"

typedef enum {
    VERDICT_MATCH,
    VERDICT_DIFFERS,
    VERDICT_MISMATCH,
    VERDICT_UNDOCUMENTED,
    VERDICT_COUNT
} timing_verdict;

extern const char *const verdict_names[VERDICT_COUNT];

typedef struct {
    measurement measured; /* not `finished` if it never came back, or if there is no such case */
    uint32_t documented;
    char source[48];
    timing_verdict verdict;
    const char *why; /* or NULL */
} timing_row;

typedef LIST_OF(timing_row) timing_rows;

/* Apart from the 1802's own, the published figures are for RCA's interpreter. */
typedef enum {
    FIGURES_APPLY,
    FIGURES_BESIDE, /* they are shown for a relative, and are no mismatch */
    FIGURES_LEFT_OUT
} figure_use;

void compare_with_published(timing_rows *rows, const measurement_list *measured, figure_use use);

/* All three sets. */
measurement_list measure_all(const probe_base *base, bool sweep);

/* `csv` is from text_decode(). `name` is the source of rows that name none. */
bool compare_with_table(timing_rows *rows, const measurement_list *measured, const char *csv,
                        const char *name, vip_error *error);

#endif
