/* Running forwards. */
#include "vip/debug/goal.h"

#include "cdp1802/opcodes.h"
#include "vip/debug/calls.h"

typedef struct {
    debugger *d;
    stop_scan scan;
    bool watches;                          /* anything but the goal needs to see each cycle */
    char reason[STOP_MAX_CONDITION + 128]; /* empty if the goal was reached */
} forward_run;

void goal_start(debugger *d, debug_goal goal) {
    const vip *machine = debugger_machine(d);
    goal.progressed =
        goal.kind != GOAL_INTERRUPT &&
        (machine->cpu.next == CDP1802_DO_EXECUTE || machine->cpu.next == CDP1802_DO_EXECUTE_AGAIN);
    d->goal = goal;
    /* Hits that were counted in a future that has since been replaced. */
    for (size_t i = 0; i < d->stops.all.count; i++)
        d->stops.all.items[i].counted_until =
            MIN_OF(d->stops.all.items[i].counted_until, d->timeline->frontier);
}

static bool is_at_sep(const vip *machine) {
    const uint8_t opcode = vip_peek(machine, machine->cpu.r[machine->cpu.p]);
    return machine->cpu.next == CDP1802_DO_FETCH && opcode >> 4 == CDP1802_SEP >> 4 &&
           (opcode & 15) != machine->cpu.p;
}

static debug_goal return_goal(const cdp1802 *cpu) {
    return (debug_goal){
        .kind = GOAL_RETURN, .address = cpu->r[cpu->p], .stack = cpu->r[2], .p = cpu->p};
}

void goal_step_over(debugger *d) {
    const vip *machine = debugger_machine(d);
    const bool leaves_for_a_while = is_at_sep(machine) && !sep_is_return(d);
    goal_start(d, leaves_for_a_while ? return_goal(&machine->cpu)
                                     : (debug_goal){.kind = GOAL_INSTRUCTIONS, .left = 1});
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

static bool reached_at_fetch(forward_run *run, const vip *machine) {
    debug_goal *goal = &run->d->goal;
    const cdp1802 *cpu = &machine->cpu;
    const bool at_chip8 = chip8_at_fetch(&run->scan.view, cpu);
    switch (goal->kind) {
    case GOAL_INSTRUCTIONS:
        if (!goal->progressed || (goal->in_handler && run->d->skips_interrupts))
            return false;
        goal->progressed = false;
        return --goal->left == 0;
    case GOAL_CHIP8_INSTRUCTIONS: return at_chip8 && --goal->left == 0;
    case GOAL_CHIP8_DEPTH: return at_chip8 && cpu->r[CHIP8_R_STACK] >= goal->stack;
    case GOAL_RETURN: return goal->progressed && !goal->in_handler && has_returned(goal, cpu);
    case GOAL_LEAVE: return !goal->in_handler && (cpu->p != goal->p || is_at_sep(machine));
    case GOAL_ADDRESS:
        return mirrors_coincide(&machine->memory, goal->address,
                                vip_code_address(machine, cpu->r[cpu->p]));
    case GOAL_CHIP8_ADDRESS:
        return at_chip8 && mirrors_coincide(&machine->memory, goal->address, cpu->r[CHIP8_R_PC]);
    case GOAL_INTERRUPT: return goal->in_handler;
    default: return false;
    }
}

static bool reached(forward_run *run, const vip *machine, const cdp1802_cycle *cycle) {
    debug_goal *goal = &run->d->goal;
    if (cycle->state == CDP1802_S0_FETCH)
        goal->progressed |= !goal->in_handler || !run->d->skips_interrupts;
    else if (cycle->state == CDP1802_S3_INTERRUPT)
        goal->in_handler = true;
    else if (machine->cpu.ie)
        goal->in_handler = false;
    if (goal->kind == GOAL_LINES)
        return machine->video.beam % CDP1861_LINE_CYCLES == 0 && --goal->left == 0;
    return machine->cpu.next == CDP1802_DO_FETCH && reached_at_fetch(run, machine);
}

static bool on_cycle(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    forward_run *run = context;
    debugger *d = run->d;
    if (run->watches) {
        trace_cycle(d, &run->scan.view, machine, cycle);
        if (d->warnings.mode != WARNINGS_OFF &&
            warnings_check(d, &run->scan.view, machine, cycle) && d->warnings.mode == WARNINGS_STOP)
            snprintf(run->reason, sizeof run->reason, "stopped by the warning");
    }
    const debug_stop *stop = stops_check(d, &run->scan, machine, cycle, true);
    if (stop)
        stop_explain(stop, cycle, run->reason, sizeof run->reason);
    const bool counted_outside =
        d->goal.kind == GOAL_CYCLES || d->goal.kind == GOAL_FRAMES || d->goal.kind == GOAL_FOREVER;
    return (counted_outside || !reached(run, machine, cycle)) && !run->reason[0];
}

/* Stepping out goes from one SEP of the routine to the next, until one of them is its return.
 * Returns whether there is further to go. */
static bool go_on_leaving(debugger *d) {
    const vip *machine = debugger_machine(d);
    const debug_goal old = d->goal;
    const cdp1802 *cpu = &machine->cpu;
    if (old.kind == GOAL_RETURN ? !old.then_leave || !is_after_call(&old, cpu)
                                : old.kind != GOAL_LEAVE || cpu->p != old.p)
        return false;
    if (is_at_sep(machine)) {
        goal_step_over(d);
        d->goal.then_leave = true;
    } else {
        goal_start(d, (debug_goal){.kind = GOAL_LEAVE, .p = cpu->p});
    }
    return true;
}

static const char *dead_end(const debugger *d) {
    const vip *machine = debugger_machine(d);
    const goal_kind kind = d->goal.kind;
    if (trace_has_failed(&d->tracer))
        return "the trace cannot be written";
    if (kind > GOAL_INSTRUCTIONS && machine->frames >= d->last_frame)
        return "the last frame of --frames";
    if (machine->clock < d->timeline->frontier || kind == GOAL_CYCLES || kind == GOAL_FOREVER)
        return NULL;
    if (machine->cpu.mode == CDP1802_RESET)
        return "the RUN switch is down";
    const bool idles =
        machine->cpu.next == CDP1802_DO_EXECUTE && machine->cpu.opcode == CDP1802_IDL;
    return kind >= GOAL_INSTRUCTIONS && idles && !vip_can_wake(machine)
               ? "IDL, with nothing to end it"
               : NULL;
}

void debugger_run_frame(debugger *d) {
    const vip *machine = debugger_machine(d);
    debug_goal *goal = &d->goal;
    if (goal->kind == GOAL_LEAVE && is_at_sep(machine))
        go_on_leaving(d);
    if (goal->kind == GOAL_NONE || dead_end(d)) {
        if (goal->kind != GOAL_NONE)
            debugger_stop(d, dead_end(d));
        return;
    }
    forward_run run = {.d = d,
                       .scan = stops_begin(machine),
                       .watches = trace_is_on(&d->tracer) || d->warnings.mode != WARNINGS_OFF};
    const bool unwatched =
        !run.watches && d->stops.all.count == 0 &&
        (goal->kind == GOAL_CYCLES || goal->kind == GOAL_FRAMES || goal->kind == GOAL_FOREVER);
    const uint64_t clock = machine->clock;
    const uint64_t frames = machine->frames;
    const bool has_end = goal->kind == GOAL_FOREVER && clock < d->last_clock;
    const uint64_t most = MIN_OF(goal->kind == GOAL_CYCLES ? goal->left
                                 : has_end                 ? d->last_clock - clock
                                                           : UINT64_MAX,
                                 CDP1861_FRAME_CYCLES);
    if (run.watches) {
        trace_resume(d, &run.scan.view, machine);
        warnings_resume(d);
    }
    bool done = !timeline_run(d->timeline, clock + most, unwatched ? NULL : on_cycle, &run);
    if (goal->kind == GOAL_CYCLES || goal->kind == GOAL_FRAMES) {
        goal->left -= goal->kind == GOAL_CYCLES ? machine->clock - clock : machine->frames - frames;
        done |= goal->left == 0;
    }
    if (run.reason[0])
        debugger_stop(d, run.reason);
    else if (has_end && machine->clock == d->last_clock)
        debugger_stop(d, "the end of the recording");
    else if (done && !go_on_leaving(d))
        debugger_stop(d, NULL);
}
