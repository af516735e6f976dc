/* What the timing view shows: the rows, which of them is chosen, and the case that is taken apart.
 */
#ifndef FRONTEND_UI_TIMING_WORKSHEET_H
#define FRONTEND_UI_TIMING_WORKSHEET_H

#include "frontend/ui/widgets/text_field.h"
#include "vip/session/probing.h"
#include "vip/timing/case.h"
#include "vip/timing/digest.h"

/* The first is the instruction itself. */
typedef struct {
    case_operand operand;
    text_field typed;
    bool is_wrong; /* the text is no value for it, and so is not in use */
} worksheet_field;

typedef struct {
    session_probe *probe;
    timing_rows rows;
    timing_digest digest;

    text_field filter;
    LIST_OF(size_t) shown;     /* the families that pass it */
    int32_t family, one, line; /* in `shown`, in its cases, and in the breakdown */

    uint64_t choices; /* counts them, so that a view knows when to scroll */

    probe_case setup;
    bool is_edited; /* it is no longer the chosen row's */
    worksheet_field fields[1 + MOST_OPERANDS];
    int32_t field_count; /* 0 unless the chosen row is of a CHIP-8 instruction */
    case_breakdown breakdown;
} timing_worksheet;

/* Measures everything, and takes over the probe. The filter stays, and the choice with it. */
void worksheet_measure(timing_worksheet *sheet, session_probe *probe);
void worksheet_free(timing_worksheet *sheet);

static inline const digest_family *worksheet_shown(const timing_worksheet *sheet, int32_t index) {
    return &sheet->digest.families.items[sheet->shown.items[index]];
}

/* The chosen one; NULL while the filter leaves nothing. */
const digest_family *worksheet_family(const timing_worksheet *sheet);

/* Call when the filter's text has changed. */
void worksheet_filter(timing_worksheet *sheet);

void worksheet_choose_family(timing_worksheet *sheet, int32_t index);
void worksheet_choose_case(timing_worksheet *sheet, int32_t index);

/* Call when a field's text has changed. */
void worksheet_take_field(timing_worksheet *sheet, int32_t index);
void worksheet_nudge_field(timing_worksheet *sheet, int32_t index, int32_t step);

/* Whether the breakdown is of what the fields say. */
bool worksheet_has_case(const timing_worksheet *sheet);

#endif
