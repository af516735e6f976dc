/* The timing view's screen: the verdict, the rows, and one case taken apart. */
#ifndef FRONTEND_UI_TIMING_VIEW_H
#define FRONTEND_UI_TIMING_VIEW_H

#include "frontend/ui/timing/parts.h"

/* In the order of the Tab key. */
typedef enum { FOCUS_FAMILIES, FOCUS_CASES, FOCUS_FIELD, FOCUS_STEPS } timing_focus;

/* Zeroed, it is closed and has measured nothing. */
typedef struct {
    bool open;
    timing_worksheet sheet;
    timing_focus focus;
    int32_t field;
    bool is_fresh; /* nothing has been typed in that field since it got the focus */
    following_bar families, cases, steps;
    uint64_t seen_choices;
} timing_view;

/* These do what concerns the sheet alone, and leave the wishes from TIMING_STEP on to the caller.
 */
timing_request timing_view_draw(timing_view *view, ui_state *ui, ui_rect area);

/* Returns whether it is one of the view's keys. */
bool timing_view_key(timing_view *view, ui_key key, timing_request *left);

/* It goes to the focused field, or else to the filter. */
void timing_view_text(timing_view *view, const char *text);

#endif
