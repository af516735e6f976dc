/* The parts of the timing view. Each draws the same sheet, and returns what the user asked for. */
#ifndef FRONTEND_UI_TIMING_PARTS_H
#define FRONTEND_UI_TIMING_PARTS_H

#include "frontend/ui/timing/worksheet.h"
#include "frontend/ui/widgets/scroll_bar.h"

typedef enum {
    TIMING_NOTHING,
    TIMING_PICK_FAMILY, /* `index` */
    TIMING_PICK_CASE,
    TIMING_PICK_FIELD,
    TIMING_NUDGE_FIELD, /* `index`, by `step` */
    TIMING_EDIT_FILTER,
    TIMING_CLEAR_FILTER,
    TIMING_STEP, /* through the case, from line `index`; this and the next are the app's to do */
    TIMING_CLOSE
} timing_wish;

/* Zeroed, it asks for nothing. */
typedef struct {
    timing_wish wish;
    int32_t index, step;
} timing_request;

typedef struct {
    ui_state *ui;
    ui_rect area;
    const timing_worksheet *sheet;
    following_bar *bar;
    bool is_focused;
} timing_frame;

uint32_t colour_of_verdict(timing_verdict verdict);

timing_request families_draw(timing_frame frame);

/* The chosen family's cases, and every source's figure for the chosen one. */
timing_request cases_draw(timing_frame frame);
int32_t cases_height(const ui_state *ui, const timing_worksheet *sheet);

/* Takes its room from the top of `area`. `focus` is a field, or -1; typing replaces all of a field
 * that `is_fresh`. */
timing_request operands_draw(ui_state *ui, ui_rect *area, const timing_worksheet *sheet,
                             int32_t focus, bool is_fresh);

timing_request steps_draw(timing_frame frame);

#endif
