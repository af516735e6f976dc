/* The debugger's engine. The window, the terminal prompt and scripts all give it lines of text.
 *
 *     debugger *d = debugger_create(&timeline, &host);
 *     if (!debugger_command(d, "break 200", &error)) ...
 *     debugger_command(d, "continue", &error);
 *     while (debugger_is_running(d))
 *         debugger_run_frame(d);
 *
 * It watches through the machine's one hook, and never changes what happens unless told to.
 */
#ifndef VIP_DEBUG_DEBUGGER_H
#define VIP_DEBUG_DEBUGGER_H

#include "vip/base/path.h"
#include "vip/debug/displays.h"
#include "vip/debug/line_steps.h"
#include "vip/debug/names.h"
#include "vip/debug/stops.h"
#include "vip/debug/trace.h"
#include "vip/debug/warnings.h"

/* Only debugger.c and the commands see the whole. */
typedef struct debugger {
    vip_timeline *timeline;
    debug_host host;
    debug_names names;
    name_list symbol_files; /* that the user has added to them */
    display_list displays;
    stop_list stops;
    stop_scan scan;
    debug_goal goal;
    address_list goal_sites;
    debug_tracer tracer;
    debug_warnings warnings;
    bool skips_interrupts;
    uint64_t last_frame; /* where `continue` ends, in the machine's frames since power-on */
    uint64_t last_clock; /* where it pauses on its way, at the end of a replay; or 0 */
    uint64_t stopwatch;  /* the clock at which it was zeroed */
    uint64_t changes;    /* counts stops and edits, so that a view knows when to look again */
    char repeatable[DEBUG_MAX_LINE]; /* what an empty line at a prompt does */
    bool wants_to_quit;
} debugger;

debugger *debugger_create(vip_timeline *timeline, const debug_host *host);

/* Finishes the traces. False if one could not be written. */
bool debugger_destroy(debugger *d, vip_error *error);

static inline vip *debugger_machine(const debugger *d) {
    return &d->timeline->machine;
}

static inline line_stepper debugger_stepper(const debugger *d) {
    return (line_stepper){d->timeline, &d->host, &d->names};
}

/* A command that fails changes nothing. One that runs the machine only sets the goal. */
bool debugger_command(debugger *d, const char *line, vip_error *error);

static inline bool debugger_is_running(const debugger *d) {
    return d->goal.kind != GOAL_NONE;
}

void debugger_start(debugger *d, debug_goal goal);

/* Runs towards the goal, for at most the rest of the frame. */
void debugger_run_frame(debugger *d);

/* Gives up the goal, and says why and where. `reason` may be NULL. */
void debugger_stop(debugger *d, const char *reason);

bool debugger_start_trace(debugger *d, trace_level level, const char *path, vip_error *error);
bool debugger_stop_trace(debugger *d, trace_level level, vip_error *error);

/* What the last word of a line could become. */
typedef struct {
    char addition[EXPRESSION_MAX_NAME + 1]; /* what all the choices go on with */
    char choices[DEBUG_MAX_LINE];
} debug_completion;

debug_completion debugger_complete(const debugger *d, const char *line);

void debugger_say_where(debugger *d, debug_channel channel, const char *reason);

/* From the one with this index on. */
void debugger_say_displays(const debugger *d, debug_channel channel, size_t first);
void debugger_say(const debugger *d, debug_channel channel, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
