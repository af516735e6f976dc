/* The commands that travel in time. */
#include <inttypes.h>
#include <stdlib.h>

#include "vip/debug/commands/command.h"
#include "vip/debug/stop_sieve.h"

typedef enum { BACK_1802, BACK_CHIP8, BACK_FRAME, BACK_CYCLE } back_unit;

static const char HISTORY_STARTS[] = "the start of the history";

static bool arrive(command_call *call, past_result result, const char *reason) {
    debugger *d = call->d;
    if (result.interrupted)
        return vip_fail(call->error, SEARCH_INTERRUPTED);
    timeline_seek(d->timeline, result.found ? result.clock : 0);
    debugger_stop(d, result.found ? reason : HISTORY_STARTS);
    return true;
}

static bool is_before_fetch(void *skips_handler, const vip *machine, const cdp1802_cycle *cycle) {
    (void)cycle;
    return machine->cpu.next == CDP1802_DO_FETCH &&
           !(*(const bool *)skips_handler && vip_in_handler(machine));
}

static bool is_frame_start(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    (void)context;
    (void)cycle;
    return machine->video.beam == 0 && machine->cpu.mode == CDP1802_RUN;
}

static past_result find_back(debugger *d, back_unit unit, uint64_t count) {
    const vip *machine = debugger_machine(d);
    if (unit == BACK_CHIP8)
        return past_chip8_fetch(d->timeline, &d->host, count, 0);
    if (unit == BACK_CYCLE)
        return (past_result){.found = count <= machine->clock - timeline_start(d->timeline),
                             .clock = machine->clock - count};
    bool skips_handler = d->skips_interrupts && !vip_in_handler(machine);
    vip_sieve *sieve = allocate(1, sizeof *sieve); /* even a clear one shows the end of a frame */
    if (unit == BACK_1802)
        sieve_catch_every_opcode(sieve);
    const past_result result =
        past_search(d->timeline, &d->host,
                    &(past_query){.matches = unit == BACK_1802 ? is_before_fetch : is_frame_start,
                                  .context = &skips_handler,
                                  .sieve = sieve,
                                  .count = count});
    free(sieve);
    return result;
}

static bool go_back(command_call *call) {
    const back_unit unit = call->command->variant;
    uint64_t count = 1;
    return args_count(call, &count, INT64_MAX) && args_end(call) &&
           (unit != BACK_CHIP8 || need_chip8(call)) &&
           (count == 0 || arrive(call, find_back(call->d, unit, count), NULL));
}

static bool go_back_lines(command_call *call) {
    const line_stepper stepper = debugger_stepper(call->d);
    uint64_t count = 1;
    return args_count(call, &count, INT64_MAX) && args_end(call) &&
           (count == 0 || arrive(call, lines_back(&stepper, count, call->command->variant), NULL));
}

typedef struct {
    debugger *d;
    stop_scan scan;
    const debug_stop *stop;
} stop_search;

static void begin_stop_search(void *context, const vip *machine) {
    stop_search *s = context;
    (void)machine;
    s->scan = (stop_scan){0};
    stops_resume(&s->d->stops, &s->scan, s->d->timeline);
    stop_sieve_update(&s->d->stops, &s->scan.view);
}

static bool is_stop(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    stop_search *s = context;
    s->stop = stops_check(&s->d->stops, &s->d->names, &s->scan, machine, cycle, false);
    return s->stop != NULL;
}

static bool continue_back(command_call *call) {
    debugger *d = call->d;
    stop_search s = {.d = d};
    if (d->stops.kinds == 0)
        return arrive(call, (past_result){0}, NULL);
    const past_result result = past_search(d->timeline, &d->host,
                                           &(past_query){.matches = is_stop,
                                                         .begin = begin_stop_search,
                                                         .context = &s,
                                                         .sieve = &d->stops.sieve,
                                                         .count = 1});
    char reason[DEBUG_MAX_LINE] = "";
    if (result.found) /* that one cycle again, to learn which stop it was */
        past_replay(d->timeline, result.clock - 1, result.clock, begin_stop_search, is_stop, &s);
    if (result.found && s.stop)
        stop_explain(s.stop, &s.scan, &result.cycle, reason, sizeof reason);
    return arrive(call, result, *reason ? reason : NULL);
}

static bool go_to_cycle(command_call *call) {
    debugger *d = call->d;
    uint64_t cycle = 0;
    if (!args_have_more(call))
        return args_fail(call, "a cycle is missing");
    if (!args_count(call, &cycle, INT64_MAX) || !args_end(call))
        return false;
    const uint64_t reset = debugger_machine(d)->reset_clock;
    if (reset + cycle < timeline_start(d->timeline))
        return vip_fail(call->error, "the history starts at cycle %" PRIu64,
                        timeline_start(d->timeline) - reset);
    timeline_seek(d->timeline, reset + cycle);
    if (reset + cycle > d->timeline->frontier)
        debugger_start(
            d, (debug_goal){.kind = GOAL_CYCLES, .left = reset + cycle - d->timeline->frontier});
    else
        debugger_stop(d, NULL);
    return true;
}

static const debug_command commands[] = {
    {"back", "rs", "[N]", go_back, BACK_1802, "go back N 1802 instructions", ""},
    {"cback", "cb", "[N]", go_back, BACK_CHIP8, "go back N CHIP-8 instructions", ""},
    {"lback", "lb", "[N]", go_back_lines, false, "go back N lines of source", ""},
    {"lprev", "lp", "[N]", go_back_lines, true, "go back N lines of source, and over calls", ""},
    {"rcycle", NULL, "[N]", go_back, BACK_CYCLE, "go back N machine cycles", ""},
    {"rframe", NULL, "[N]", go_back, BACK_FRAME, "go back to the Nth start of a frame", ""},
    {"rcontinue", "rc", "", continue_back, 0,
     "go back to the previous stop, or to the start of the history", ""},
    {"rchange", NULL, "ADDR|pixel X Y", blame_visit, 0,
     "go back to the instruction that last changed a byte, one of v0-vf or a pixel", NULL},
    {"goto", NULL, "CYCLE", go_to_cycle, 0, "travel to a cycle, counted in decimal from reset", ""},
};

const command_group backward_commands = {"Backwards", true, commands, COUNT_OF(commands)};
