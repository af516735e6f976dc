/* The published figures, as published, and what is known to be wrong with them. */
#ifndef VIP_TIMING_DOCUMENTED_H
#define VIP_TIMING_DOCUMENTED_H

#include "vip/timing/measure.h"

typedef struct {
    const char *name, *citation;
} timing_source;

extern const timing_source timing_sources[];
extern const size_t timing_source_count;

typedef struct {
    const char *source;
    uint32_t cycles;
    /* Where the source is known to be wrong: why, and what RCA's interpreter really takes. The
     * excuse covers that one value, so a patched interpreter is still caught. */
    const char *why;
    uint32_t truth;
} documented_figure;

enum { MOST_FIGURES = 3 };

/* Returns how many sources give a figure for the case. It does not look at what was measured. */
size_t documented_figures(const measurement *m, documented_figure figures[MOST_FIGURES]);

#endif
