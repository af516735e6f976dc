/* The commands that run the machine. */
#include <stdlib.h>

#include "vip/debug/commands/command.h"

static bool run_counted(command_call *call) {
    const goal_kind kind = call->command->variant;
    uint64_t count = 1;
    if (!args_count(call, &count, INT64_MAX) || !args_end(call) ||
        (kind == GOAL_CHIP8_INSTRUCTIONS && !need_chip8(call)))
        return false;
    if (count > 0)
        debugger_start(call->d, (debug_goal){.kind = kind, .left = count});
    return true;
}

static bool run_plain(command_call *call) {
    debugger_start(call->d, (debug_goal){.kind = call->command->variant,
                                         .p = debugger_machine(call->d)->cpu.p});
    return true;
}

static bool run_until(command_call *call) {
    debugger *d = call->d;
    const goal_kind kind = call->command->variant;
    debug_stop stop = {.kind = kind == GOAL_ADDRESS ? STOP_AT_1802 : STOP_AT_CHIP8};
    const bool ok = args_breakpoint(call, &stop) && args_end(call);
    free(ok ? d->goal_sites.items : stop.sites.items);
    if (!ok)
        return false;
    d->goal_sites = stop.sites;
    debugger_start(d, (debug_goal){.kind = kind});
    return true;
}

static bool run_over(command_call *call) {
    debugger_start(call->d, goal_step_over(call->d->timeline, &call->d->host));
    return true;
}

static bool run_chip8_level(command_call *call) {
    if (!need_chip8(call))
        return false;
    const debug_place place = past_place(call->d->timeline);
    const vip *machine = debugger_machine(call->d);
    debug_goal goal = goal_chip8_step_over(&place, machine);
    if (call->command->variant && !goal_chip8_step_out(&place, machine, &goal, call->error))
        return false;
    debugger_start(call->d, goal);
    return true;
}

static bool run_lines(command_call *call) {
    const line_stepper stepper = debugger_stepper(call->d);
    uint64_t count = 1;
    if (!args_count(call, &count, INT64_MAX) || !args_end(call))
        return false;
    if (count > 0)
        debugger_start(call->d, lines_forward(&stepper, count, call->command->variant));
    return true;
}

static bool run_out_to_line(command_call *call) {
    const line_stepper stepper = debugger_stepper(call->d);
    debug_goal goal;
    if (!lines_out(&stepper, &goal, call->error))
        return false;
    debugger_start(call->d, goal);
    return true;
}

static const debug_command commands[] = {
    {"cycle", NULL, "[N]", run_counted, GOAL_CYCLES, "run N machine cycles", ""},
    {"step", "s", "[N]", run_counted, GOAL_INSTRUCTIONS,
     "run N 1802 instructions, and stop before a fetch", ""},
    {"cstep", "cs", "[N]", run_counted, GOAL_CHIP8_INSTRUCTIONS,
     "run N CHIP-8 instructions, and stop at the top of the fetch loop", ""},
    {"line", NULL, "[N]", run_counted, GOAL_LINES,
     "run to the start of the Nth scan line from here", ""},
    {"frame", "f", "[N]", run_counted, GOAL_FRAMES, "run to the start of the Nth frame from here",
     ""},
    {"next", "n", "", run_over, 0, "run one 1802 instruction, and over a SEP or SCRT call", ""},
    {"cnext", "cn", "", run_chip8_level, false, "run one CHIP-8 instruction, and over a call", ""},
    {"out", "finish", "", run_plain, GOAL_LEAVE,
     "run until this 1802 routine or interrupt handler has returned", ""},
    {"cout", "cfinish", "", run_chip8_level, true, "run until this CHIP-8 subroutine has returned",
     ""},
    {"lstep", "ls", "[N]", run_lines, false,
     "run N lines of source, or instructions where there is none", ""},
    {"lnext", "ln", "[N]", run_lines, true, "run N lines of source, and over calls", ""},
    {"lout", NULL, "", run_out_to_line, 0,
     "run until this routine has returned, whichever its language", ""},
    {"until", "u", "ADDR", run_until, GOAL_ADDRESS,
     "run to the instruction at ADDR or FILE:LINE, in either language", NULL},
    {"cuntil", NULL, "ADDR", run_until, GOAL_CHIP8_ADDRESS,
     "run to the CHIP-8 instruction at ADDR or FILE:LINE", NULL},
    {"interrupt", "int", "", run_plain, GOAL_INTERRUPT,
     "run to the first instruction of the next interrupt", ""},
    {"continue", "c", "", run_plain, GOAL_FOREVER,
     "run until a stop, Ctrl+C or the end of --frames", ""},
};

const command_group forward_commands = {"Forwards", true, commands, COUNT_OF(commands)};
