/* What a forward run is heading for. */
#ifndef VIP_DEBUG_GOAL_H
#define VIP_DEBUG_GOAL_H

#include "vip/debug/source_lines.h"
#include "vip/debug/stops.h"

typedef enum {
    GOAL_NONE,
    GOAL_CYCLES, /* these five count `left` down */
    GOAL_LINES,
    GOAL_FRAMES,
    GOAL_INSTRUCTIONS,
    GOAL_CHIP8_INSTRUCTIONS, /* from here on they may take any time, and --frames bounds them */
    GOAL_START,              /* the program's first instruction, whatever stops lie before it */
    GOAL_CHIP8_DEPTH,        /* a CHIP-8 instruction with R2 at least `stack` */
    GOAL_OWN_INSTRUCTION,    /* the next one in the program's own language */
    GOAL_RETURN,             /* the return from a call made at `address` */
    GOAL_LEAVE,              /* the return from the routine that runs in `p` */
    GOAL_ADDRESS,            /* one of the course's `sites`, as with `break` */
    GOAL_CHIP8_ADDRESS,      /* and as with `cbreak` */
    GOAL_INTERRUPT,
    GOAL_FOREVER
} goal_kind;

/* A step by lines is made of goals that each go one instruction further. Zeroed, there is none. */
typedef struct {
    uint64_t left;
    bool passes_calls;
    source_place level; /* if it does: a line whose macros, and their neighbours', it passes too */
    source_position from; /* the last of those instructions; with no span, any other is a step */
} line_steps;

typedef struct {
    goal_kind kind;
    line_steps lines;
    uint64_t left;
    uint16_t address, stack;
    uint8_t p;
    bool passes_marks; /* nobody is debugging, so the source's own breakpoints do not count */
    bool then_leave;   /* after GOAL_RETURN, go on with GOAL_LEAVE */
    bool in_handler;   /* of an interrupt that came during this run */
    bool progressed;   /* an instruction has run, or the interrupt has come */
} debug_goal;

/* The goal, made ready for a run that starts here. */
debug_goal goal_begin(debug_goal goal, const cdp1802 *cpu);

/* One 1802 instruction; if that is a call, up to its return. */
debug_goal goal_step_over(vip_timeline *timeline, const debug_host *host);

/* One CHIP-8 instruction; likewise. */
debug_goal goal_chip8_step_over(const debug_place *place, const vip *machine);

/* Up to the return from the CHIP-8 subroutine. Fails if the program is in none. */
bool goal_chip8_step_out(const debug_place *place, const vip *machine, debug_goal *goal,
                         vip_error *error);

/* What a run is judged by, besides its goal. */
typedef struct {
    const chip8_view *view;
    const debug_names *names;
    const address_list *sites;
    bool skips_interrupts;
} goal_course;

/* Call the first before a run, and the second after each cycle. Neither counts cycles or frames. */
bool goal_is_reached_already(const debug_goal *goal, const vip *machine);
bool goal_is_reached(debug_goal *goal, const goal_course *course, const vip *machine,
                     const cdp1802_cycle *cycle);

/* What to head for once `goal` is reached; GOAL_NONE if that was all. */
debug_goal goal_after(const debug_goal *goal, vip_timeline *timeline, const debug_host *host);

/* Whether it runs until something happens, and so should keep to real time where someone plays. */
static inline bool goal_is_open_ended(const debug_goal *goal) {
    return goal->kind >= GOAL_CHIP8_DEPTH ||
           (goal->kind == GOAL_CHIP8_INSTRUCTIONS && goal->left == 1);
}

#endif
