/* What a forward run is heading for. */
#ifndef VIP_DEBUG_GOAL_H
#define VIP_DEBUG_GOAL_H

#include "vip/hardware/machine.h"

struct debugger;

typedef enum {
    GOAL_NONE,
    GOAL_CYCLES, /* these five count `left` down */
    GOAL_LINES,
    GOAL_FRAMES,
    GOAL_INSTRUCTIONS,
    GOAL_CHIP8_INSTRUCTIONS, /* from here on they may take any time, and --frames bounds them */
    GOAL_CHIP8_DEPTH,        /* a CHIP-8 instruction with R2 at least `stack` */
    GOAL_RETURN,             /* the return from a call made at `address` */
    GOAL_LEAVE,              /* the return from the routine that runs in `p` */
    GOAL_ADDRESS,
    GOAL_CHIP8_ADDRESS,
    GOAL_INTERRUPT,
    GOAL_FOREVER
} goal_kind;

typedef struct {
    goal_kind kind;
    uint64_t left;
    uint16_t address, stack;
    uint8_t p;
    bool then_leave; /* after GOAL_RETURN, go on with GOAL_LEAVE */
    bool in_handler; /* of an interrupt that came during this run */
    bool progressed; /* an instruction has run, or the interrupt has come */
} debug_goal;

void goal_start(struct debugger *d, debug_goal goal);

/* One 1802 instruction; if that is a call, up to its return. */
void goal_step_over(struct debugger *d);

/* Whether it runs until something happens, and so should keep to real time where someone plays. */
static inline bool goal_is_open_ended(const debug_goal *goal) {
    return goal->kind >= GOAL_CHIP8_DEPTH ||
           (goal->kind == GOAL_CHIP8_INSTRUCTIONS && goal->left == 1);
}

#endif
