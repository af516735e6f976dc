/* A canvas that notes what is drawn, so that screens can be tested with no display. Filling the
 * whole of it with COLOUR_BACK starts a new drawing. */
#ifndef TESTS_SUPPORT_RECORDING_CANVAS_H
#define TESTS_SUPPORT_RECORDING_CANVAS_H

#include "frontend/ui/draw.h"
#include "tests/support/test.h"

typedef struct {
    enum { MARK_FILL, MARK_TINT, MARK_LINE, MARK_TEXT, MARK_IMAGE } kind;
    ui_rect area, clip;
    uint32_t colour;
    char text[200]; /* an ellipsis is ~, and whatever else is not ASCII is ? */
} canvas_mark;

typedef LIST_OF(canvas_mark) canvas_marks;
extern canvas_marks drawn;

ui_canvas recording_canvas(void);

/* The last text with this in it, or NULL. */
const canvas_mark *find_text(const char *part);

/* The middle of that part's first character. Fails the test if it is not there. */
ui_point place_of_text(const char *part);

/* All the texts, each followed by |. */
const char *drawn_text(void);

/* Of the last opaque fill there. */
uint32_t colour_at(ui_point point);

#endif
