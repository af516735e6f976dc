#include "vip/timing/compare.h"

#include <stdio.h>

#include "vip/timing/documented.h"

const char *const verdict_names[VERDICT_COUNT] = {"match", "differs", "MISMATCH", "undocumented"};

static timing_row judge(const measurement *m, const documented_figure *figure, bool relative) {
    timing_row row = {.measured = *m, .documented = figure->cycles, .verdict = VERDICT_MISMATCH};
    snprintf(row.source, sizeof row.source, "%s", figure->source);
    if (m->finished && m->cycles == figure->cycles) {
        row.verdict = VERDICT_MATCH;
    } else if (m->finished && figure->why && m->cycles == figure->truth) {
        row.verdict = VERDICT_DIFFERS;
        row.why = figure->why;
    } else if (relative && m->set != SET_1802) {
        row.verdict = VERDICT_DIFFERS;
        row.why = "the figure is for the original CHIP-8 interpreter, and this is another dialect";
    }
    return row;
}

void compare_with_published(timing_rows *rows, const measurement_list *measured, figure_use use) {
    for (const measurement *m = measured->items; m < measured->items + measured->count; m++) {
        documented_figure figures[MOST_FIGURES];
        const size_t count =
            use == FIGURES_LEFT_OUT && m->set != SET_1802 ? 0 : documented_figures(m, figures);
        for (size_t i = 0; i < count; i++)
            LIST_ADD(*rows, judge(m, &figures[i], use == FIGURES_BESIDE));
        if (count == 0)
            LIST_ADD(
                *rows,
                (timing_row){.measured = *m,
                             .verdict = VERDICT_UNDOCUMENTED,
                             .why = m->finished ? NULL : "it did not come back to the fetch loop"});
    }
}

measurement_list measure_all(const probe_base *base, bool sweep) {
    measurement_list measured = {0};
    measure_1802(&measured);
    measure_chip8(&measured, base, sweep);
    measure_frame(&measured, base);
    return measured;
}
