/* One case, taken apart into the 1802 instructions that ran. A loop's lines stand once, with
 * counts.
 */
#ifndef VIP_TIMING_BREAKDOWN_H
#define VIP_TIMING_BREAKDOWN_H

#include "vip/base/util.h"
#include "vip/debug/names.h"
#include "vip/timing/probe.h"

/* The case's keys are let go as this frame of it starts, so that a wait for a key can end. */
enum { BREAKDOWN_KEY_FRAMES = 4 };

typedef struct {
    uint16_t address;
    uint8_t opcode; /* code that is built on the stack may change */
    disasm_line line;
    char routine[EXPRESSION_MAX_NAME]; /* or "" */
    char note[SYMBOL_MAX_NOTE];        /* on that routine */
    uint64_t first_clock;              /* just before it was first fetched */
    uint32_t count, work, waiting;
} breakdown_line;

/* The three kinds of cycle add up to the time that passed. */
typedef struct {
    disasm_line instruction;
    bool finished;
    LIST_OF(breakdown_line) lines; /* in the order in which they first ran */
    size_t fetch_lines;            /* before the handler's first */
    uint32_t work, fetch;          /* the second is a part of the first */
    uint32_t waiting;              /* idle, or in the monitor's wait for a key */
    uint32_t display;              /* the interrupt and DMA */
} case_breakdown;

/* The caller frees its lines. */
case_breakdown breakdown_measure(const probe_base *base, const probe_case *setup,
                                 const debug_names *names);

#endif
