/* What the machine has made of the lines of source that are in sight. */
#ifndef FRONTEND_UI_DEBUG_SOURCE_LINE_FACTS_H
#define FRONTEND_UI_DEBUG_SOURCE_LINE_FACTS_H

#include "frontend/ui/debug/code_cost.h"

typedef struct {
    const source_span
        *span;     /* its first, in a macro's running expansion if there is one; or NULL */
    uint32_t call; /* the expansion that these facts are of */
    code_cost cost;
    bool has_code;
    bool differs; /* memory no longer holds its code */
} line_facts;

/* Fills in `count` of them, from the line at `first` on. A line that uses a macro has the macro's
 * code for its own. */
void line_facts_gather(line_facts *facts, uint32_t count, const debug_scene *scene,
                       source_place first);

#endif
