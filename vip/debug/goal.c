#include "vip/debug/goal.h"

#include "cdp1802/opcodes.h"
#include "vip/debug/calls.h"

debug_goal goal_begin(debug_goal goal, const cdp1802 *cpu) {
    goal.progressed = goal.kind != GOAL_INTERRUPT &&
                      (cpu->next == CDP1802_DO_EXECUTE || cpu->next == CDP1802_DO_EXECUTE_AGAIN);
    return goal;
}

debug_goal goal_step_over(vip_timeline *timeline, const debug_host *host) {
    const cdp1802 *cpu = &timeline->machine.cpu;
    if (!sep_is_ahead(&timeline->machine) || sep_is_return(timeline, host) ||
        sep_leaves_start_up(&timeline->machine))
        return (debug_goal){.kind = GOAL_INSTRUCTIONS, .left = 1};
    return (debug_goal){
        .kind = GOAL_RETURN, .address = cpu->r[cpu->p], .stack = cpu->r[2], .p = cpu->p};
}

debug_goal goal_chip8_step_over(const debug_place *place, const vip *machine) {
    const bool calls =
        place->in_chip8 && chip8_matches("2NNN", chip8_word(machine, place->chip8_pc));
    return (debug_goal){.kind = GOAL_CHIP8_DEPTH, .stack = calls ? place->chip8_stack : 0};
}

bool goal_chip8_step_out(const debug_place *place, const vip *machine, debug_goal *goal,
                         vip_error *error) {
    uint16_t unused;
    *goal = (debug_goal){.kind = GOAL_CHIP8_DEPTH, .stack = (uint16_t)(place->chip8_stack + 1)};
    return (place->in_chip8 && chip8_call_stack(machine, place->chip8_stack, &unused, 1) > 0) ||
           vip_fail(error, "the CHIP-8 program is not in a subroutine");
}

/* A call may be followed by a few bytes of arguments. */
static bool is_after_call(const debug_goal *goal, const cdp1802 *cpu) {
    return (uint16_t)(cpu->r[cpu->p] - goal->address - 1) <= MOST_INLINE_BYTES;
}

static int32_t stack_growth(const debug_goal *goal, const cdp1802 *cpu) {
    return (int16_t)(goal->stack - cpu->r[2]);
}

/* An SCRT call comes back to the same P twice: in the subroutine, with the link pushed, and then
 * after its return. A plain SEP call may leave a result on the stack. */
static bool has_returned(const debug_goal *goal, const cdp1802 *cpu) {
    if (cpu->p != goal->p || (cpu->opcode >> 4 != CDP1802_SEP >> 4 && cpu->opcode != CDP1802_RET &&
                              cpu->opcode != CDP1802_DIS))
        return false;
    return stack_growth(goal, cpu) <= 0 || cpu->r[cpu->p] == goal->address + 1;
}

static bool skips_interrupts(const debug_goal *goal, const goal_course *course) {
    return course->skips_interrupts || goal->lines.left > 0;
}

static bool is_in_program(const goal_course *course, const vip *machine) {
    source_position position;
    return source_is_ahead(course->names, course->view, machine, &position) &&
           !machine->memory.reset_latch &&
           (uint16_t)(position.address - VIP_ROM_ADDRESS) >= VIP_MAX_MONITOR;
}

static bool is_at_own_instruction(const debug_goal *goal, const goal_course *course,
                                  const vip *machine) {
    source_position position;
    return !goal->in_handler && source_is_ahead(course->names, course->view, machine, &position) &&
           (goal->progressed || position.language != LANGUAGE_1802);
}

static bool reached_at_fetch(debug_goal *goal, const goal_course *course, const vip *machine) {
    const cdp1802 *cpu = &machine->cpu;
    const bool at_chip8 = chip8_at_fetch(course->view, cpu);
    switch (goal->kind) {
    case GOAL_INSTRUCTIONS:
        if (!goal->progressed || (goal->in_handler && skips_interrupts(goal, course)))
            return false;
        goal->progressed = false;
        return --goal->left == 0;
    case GOAL_CHIP8_INSTRUCTIONS: return at_chip8 && --goal->left == 0;
    case GOAL_START: return is_in_program(course, machine);
    case GOAL_CHIP8_DEPTH: return at_chip8 && cpu->r[CHIP8_R_STACK] >= goal->stack;
    case GOAL_OWN_INSTRUCTION: return is_at_own_instruction(goal, course, machine);
    case GOAL_RETURN: return goal->progressed && !goal->in_handler && has_returned(goal, cpu);
    case GOAL_LEAVE: return !goal->in_handler && (cpu->p != goal->p || sep_is_ahead(machine));
    case GOAL_ADDRESS: return stop_is_ahead(STOP_AT_1802, course->sites, course->view, machine);
    case GOAL_CHIP8_ADDRESS:
        return stop_is_ahead(STOP_AT_CHIP8, course->sites, course->view, machine);
    case GOAL_INTERRUPT: return goal->in_handler;
    default: return false;
    }
}

bool goal_is_reached(debug_goal *goal, const goal_course *course, const vip *machine,
                     const cdp1802_cycle *cycle) {
    if (cycle->state == CDP1802_S0_FETCH)
        goal->progressed |= !goal->in_handler || !skips_interrupts(goal, course);
    else if (cycle->state == CDP1802_S3_INTERRUPT)
        goal->in_handler = true;
    else if (machine->cpu.ie)
        goal->in_handler = false;
    if (goal->kind == GOAL_LINES)
        return machine->video.beam % CDP1861_LINE_CYCLES == 0 && --goal->left == 0;
    return machine->cpu.next == CDP1802_DO_FETCH && reached_at_fetch(goal, course, machine);
}

/* Stepping out goes from one SEP of the routine to the next, until one of them is its return. */
debug_goal goal_after(const debug_goal *goal, vip_timeline *timeline, const debug_host *host) {
    const cdp1802 *cpu = &timeline->machine.cpu;
    if (goal->kind == GOAL_RETURN ? !goal->then_leave || !is_after_call(goal, cpu)
                                  : goal->kind != GOAL_LEAVE || cpu->p != goal->p)
        return (debug_goal){.kind = GOAL_NONE};
    if (!sep_is_ahead(&timeline->machine))
        return (debug_goal){.kind = GOAL_LEAVE, .p = cpu->p};
    debug_goal next = goal_step_over(timeline, host);
    next.then_leave = true;
    return next;
}

bool goal_is_reached_already(const debug_goal *goal, const vip *machine) {
    return goal->kind == GOAL_LEAVE && sep_is_ahead(machine);
}
