/* Traces: a line for each bus cycle, 1802 instruction or CHIP-8 instruction. Their form is fixed
 * (docs/formats.md) and holds no names, so that two of them can be compared with diff. */
#ifndef VIP_DEBUG_TRACE_H
#define VIP_DEBUG_TRACE_H

#include <stdio.h>

#include "vip/chip8/view.h"

typedef enum { TRACE_BUS, TRACE_1802, TRACE_CHIP8, TRACE_LEVELS } trace_level;

typedef struct {
    FILE *files[TRACE_LEVELS];
    /* The machine before the cycle that comes next. */
    uint32_t beam;
    bool at_chip8_fetch;
} debug_tracer;

static inline bool trace_is_on(const debug_tracer *tracer) {
    return tracer->files[TRACE_BUS] || tracer->files[TRACE_1802] || tracer->files[TRACE_CHIP8];
}

/* Whether a write has failed, as when the reader of a pipe has gone. */
bool trace_has_failed(const debug_tracer *tracer);

/* Call before a run, and after each of its cycles. */
void trace_resume(debug_tracer *tracer, const chip8_view *view, const vip *machine);
void trace_cycle(debug_tracer *tracer, const chip8_view *view, const vip *machine,
                 const cdp1802_cycle *cycle);

#endif
