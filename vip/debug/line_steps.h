/* Stepping by lines of source, both ways. Interrupts and the interpreter are passed through, and an
 * instruction with no source counts as a line. */
#ifndef VIP_DEBUG_LINE_STEPS_H
#define VIP_DEBUG_LINE_STEPS_H

#include "vip/debug/goal.h"

typedef struct {
    vip_timeline *timeline;
    const debug_host *host;
    const debug_names *names;
} line_stepper;

debug_goal lines_forward(const line_stepper *stepper, uint64_t count, bool passes_calls);
bool lines_out(const line_stepper *stepper, debug_goal *goal, vip_error *error);

/* What to head for once an instruction of such a step has run; GOAL_NONE if that was all. */
debug_goal lines_after(const line_stepper *stepper, line_steps lines);

/* Finds the start of the count-th line back. Leaves the machine where it is. */
past_result lines_back(const line_stepper *stepper, uint64_t count, bool passes_calls);

#endif
