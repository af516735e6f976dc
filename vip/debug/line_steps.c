#include "vip/debug/line_steps.h"

#include <stdlib.h>

#include "vip/debug/cost.h"

enum { LONGEST_CALL = 60 * VIP_CYCLES_PER_SECOND };

/* Whether `to`, run straight after `from`, starts a line. A jump back starts the same one again. */
static bool starts_line(source_position from, source_position to) {
    return !from.span || !to.span || to.address <= from.address ||
           from.span->place.line != to.span->place.line ||
           from.span->place.file != to.span->place.file ||
           from.span->place.call != to.span->place.call;
}

static source_place present_line(const line_stepper *stepper) {
    const debug_place place = past_place(stepper->timeline);
    const source_span *span =
        source_position_of(stepper->names, &stepper->timeline->machine, &place).span;
    return span ? source_standing_for(&stepper->names->source, span) : (source_place){0};
}

/* Whether it is in the midst of a macro that the line at `level` is not in. */
static bool is_deeper(const line_stepper *stepper, source_position position, source_place level) {
    const source_map *map = &stepper->names->source;
    return position.span && level.line &&
           !source_is_in_call(map, level, source_standing_for(map, position.span).call);
}

static bool is_at_instruction(const line_stepper *stepper, source_position *position) {
    const vip *machine = &stepper->timeline->machine;
    const chip8_view view = chip8_recognise(machine);
    return source_is_ahead(stepper->names, &view, machine, position);
}

static debug_goal next_instruction(const line_stepper *stepper, line_steps lines) {
    const vip *machine = &stepper->timeline->machine;
    const debug_place place = past_place(stepper->timeline);
    lines.from = source_position_of(stepper->names, machine, &place);
    debug_goal goal = {.kind = GOAL_OWN_INSTRUCTION};
    if (lines.passes_calls && lines.from.language != LANGUAGE_1802)
        goal = goal_chip8_step_over(&place, machine);
    else if (lines.passes_calls && (lines.from.span || !place.view.recognised))
        goal = goal_step_over(stepper->timeline, stepper->host);
    goal.lines = lines;
    return goal;
}

debug_goal lines_forward(const line_stepper *stepper, uint64_t count, bool passes_calls) {
    return next_instruction(
        stepper, (line_steps){count, passes_calls,
                              .level = passes_calls ? present_line(stepper) : (source_place){0}});
}

bool lines_out(const line_stepper *stepper, debug_goal *goal, vip_error *error) {
    const vip *machine = &stepper->timeline->machine;
    const debug_place place = past_place(stepper->timeline);
    const source_place caller = source_caller(&stepper->names->source, present_line(stepper));
    if (caller.line) {
        *goal = next_instruction(stepper, (line_steps){1, true, .level = caller});
        return true;
    }
    *goal = (debug_goal){.kind = GOAL_LEAVE, .p = machine->cpu.p};
    if (source_position_of(stepper->names, machine, &place).language != LANGUAGE_1802 &&
        !goal_chip8_step_out(&place, machine, goal, error))
        return false;
    goal->lines.left = 1;
    return true;
}

debug_goal lines_after(const line_stepper *stepper, line_steps lines) {
    source_position here;
    if (!is_at_instruction(stepper, &here))
        return (debug_goal){.kind = GOAL_OWN_INSTRUCTION, .lines = lines};
    lines.left -= starts_line(lines.from, here) && !is_deeper(stepper, here, lines.level);
    return lines.left ? next_instruction(stepper, lines) : (debug_goal){.kind = GOAL_NONE};
}

/* What a search for an earlier instruction accepts. */
typedef struct {
    const debug_names *names;
    chip8_view view;
    cost_classifier time;
    bool enters_handler;
    bool is_chip8_only;
    uint16_t stack; /* then, the least R2 */
} instruction_search;

static void begin_search(void *context, const vip *machine) {
    ((instruction_search *)context)->time =
        (cost_classifier){.in_handler = vip_in_handler(machine)};
}

static bool is_instruction(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    instruction_search *s = context;
    source_position position;
    cost_classify(&s->time, machine, cycle);
    return (s->enters_handler || !s->time.in_handler) &&
           (!s->is_chip8_only || (chip8_at_fetch(&s->view, &machine->cpu) &&
                                  machine->cpu.r[CHIP8_R_STACK] >= s->stack)) &&
           source_is_ahead(s->names, &s->view, machine, &position);
}

static past_result find_instruction(const line_stepper *stepper, instruction_search *search) {
    vip_sieve *sieve = allocate(1, sizeof *sieve);
    source_mark_instructions(search->names, &search->view, sieve);
    sieve_catch_opcode(sieve, CDP1802_RET); /* it ends the handler */
    const past_result result = past_search(stepper->timeline, stepper->host,
                                           &(past_query){.matches = is_instruction,
                                                         .begin = begin_search,
                                                         .context = search,
                                                         .sieve = sieve,
                                                         .count = 1});
    free(sieve);
    return result;
}

/* The last instruction in the same routine, as far as P and the stack tell. */
static bool is_level_with(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    const cdp1802 *now = context;
    const cdp1802 *cpu = &machine->cpu;
    (void)cycle;
    return cpu->next == CDP1802_DO_FETCH && cpu->p == now->p &&
           ((int16_t)(cpu->r[2] - now->r[2]) >= 0 || cpu->r[cpu->p] + 1 == now->r[now->p]);
}

typedef struct {
    debug_goal goal;
    goal_course course;
    uint64_t reached; /* the clock, or 0 */
} call_replay;

static bool follow_call(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    call_replay *r = context;
    if (!r->reached && goal_is_reached(&r->goal, &r->course, machine, cycle))
        r->reached = machine->clock;
    return true;
}

/* The SEP from which stepping over leads to `now`, at which the CPU is `cpu`; or else 0. */
static uint64_t find_call(const line_stepper *stepper, uint64_t now, cdp1802 *cpu) {
    vip_timeline *timeline = stepper->timeline;
    const past_result call = past_search(
        timeline, stepper->host,
        &(past_query){
            .matches = is_level_with, .context = cpu, .count = 1, .farthest = LONGEST_CALL});
    if (!call.found)
        return 0;
    timeline_seek(timeline, call.clock);
    const chip8_view view = chip8_recognise(&timeline->machine);
    call_replay replay = {.goal = goal_step_over(timeline, stepper->host), .course.view = &view};
    if (replay.goal.kind == GOAL_RETURN)
        past_replay(timeline, call.clock, now, NULL, follow_call, &replay);
    return replay.reached == now ? call.clock : 0;
}

/* Goes to the instruction before this one. If there is none, the machine stays. */
static past_result go_to_previous(const line_stepper *stepper, bool passes_calls) {
    vip_timeline *timeline = stepper->timeline;
    const vip *machine = &timeline->machine;
    const debug_place place = past_place(timeline);
    const bool is_chip8 =
        source_position_of(stepper->names, machine, &place).language != LANGUAGE_1802;
    instruction_search search = {.names = stepper->names,
                                 .view = place.view,
                                 .enters_handler = vip_in_handler(machine),
                                 .is_chip8_only = is_chip8 && passes_calls,
                                 .stack = place.chip8_stack};
    past_result result = find_instruction(stepper, &search);
    if (!result.found)
        return result;
    const uint64_t now = machine->clock;
    cdp1802 cpu = machine->cpu;
    timeline_seek(timeline, result.clock);
    if (passes_calls && !is_chip8 && machine->cpu.p != cpu.p) {
        const uint64_t call = find_call(stepper, now, &cpu);
        result.clock = call ? call : result.clock;
        timeline_seek(timeline, result.clock);
    }
    return result;
}

past_result lines_back(const line_stepper *stepper, uint64_t count, bool passes_calls) {
    const debug_host *host = stepper->host;
    const uint64_t now = stepper->timeline->machine.clock;
    const source_place level = passes_calls ? present_line(stepper) : (source_place){0};
    past_result line = go_to_previous(stepper, passes_calls);
    while (line.found) {
        source_position here = {0};
        source_position before = {0};
        is_at_instruction(stepper, &here);
        const past_result previous = go_to_previous(stepper, passes_calls);
        if (previous.found)
            is_at_instruction(stepper, &before);
        if (!previous.interrupted && starts_line(before, here) &&
            !is_deeper(stepper, here, level) && --count == 0)
            break;
        line = host->interrupted(host->context) ? (past_result){.interrupted = true} : previous;
    }
    timeline_seek(stepper->timeline, now);
    return line;
}
