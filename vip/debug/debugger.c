#include "vip/debug/debugger.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>

#include "cdp1802/opcodes.h"
#include "vip/debug/stop_sieve.h"

debugger *debugger_create(vip_timeline *timeline, const debug_host *host) {
    debugger *d = allocate(1, sizeof *d);
    d->timeline = timeline;
    d->host = *host;
    d->warnings.host = &d->host;
    d->last_frame = UINT64_MAX;
    return d;
}

bool debugger_destroy(debugger *d, vip_error *error) {
    bool ok = true;
    for (trace_level level = 0; level < TRACE_LEVELS; level++)
        ok &= debugger_stop_trace(d, level, error);
    names_release(&d->names);
    warnings_free(&d->warnings);
    names_free(&d->symbol_files);
    displays_free(&d->displays);
    stops_free(&d->stops);
    free(d->goal_sites.items);
    free(d);
    return ok;
}

void debugger_say(const debugger *d, debug_channel channel, const char *format, ...) {
    char line[DEBUG_MAX_LINE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    d->host.say(d->host.context, channel, line);
}

static const char *next_cycle_name(const cdp1802 *cpu) {
    static const char *const names[] = {[CDP1802_DO_INITIALISE] = ", at reset",
                                        [CDP1802_DO_FETCH] = "",
                                        [CDP1802_DO_EXECUTE] = ", fetched",
                                        [CDP1802_DO_EXECUTE_AGAIN] = ", half executed",
                                        [CDP1802_DO_DMA_IN] = ", DMA comes first",
                                        [CDP1802_DO_DMA_OUT] = ", DMA comes first",
                                        [CDP1802_DO_INTERRUPT] = ", an interrupt comes first"};
    return names[cpu->next];
}

static void say_source(const debugger *d, debug_channel channel, source_place place) {
    const source_map *map = &d->names.source;
    char name[STOP_MAX_WHERE];
    char line[DEBUG_MAX_LINE];
    source_name_line(map, place, name, sizeof name);
    source_show_line(map, place, line, sizeof line);
    debugger_say(d, channel, "  %s: %s", name, skip_blanks(line));
    while (source_caller(map, source_caller(map, place)).line)
        place = source_caller(map, place);
    if (!place.call)
        return;
    source_name_line(map, source_caller(map, place), name, sizeof name);
    debugger_say(d, channel, "    in a macro used at %s", name);
}

void debugger_say_where(debugger *d, debug_channel channel, const char *reason) {
    const debug_place place = past_place(d->timeline);
    const vip *machine = debugger_machine(d);
    debugger_say(d, channel, "%s%scycle %" PRIu64 ", frame %" PRIu64 ", line %u.%u%s",
                 reason ? reason : "", reason ? ": " : "", vip_cycles(machine),
                 machine->video.frame, machine->video.beam / CDP1861_LINE_CYCLES,
                 machine->video.beam % CDP1861_LINE_CYCLES, next_cycle_name(&machine->cpu));
    const symbol *routine = names_routine(&d->names, machine, place.pc);
    debugger_say(d, channel, "  1802   %04X  %-18s%s%s", place.pc,
                 names_disasm(&d->names, machine, LANGUAGE_1802, place.pc).text,
                 routine ? " in " : "", routine ? routine->name : "");
    if (place.in_chip8)
        debugger_say(d, channel, "  CHIP-8 %04X  %s", place.chip8_pc,
                     names_disasm(&d->names, machine, place.view.language, place.chip8_pc).text);
    const source_span *span = source_position_of(&d->names, machine, &place).span;
    if (span)
        say_source(d, channel, span->place);
}

void debugger_say_displays(const debugger *d, debug_channel channel, size_t first) {
    for (size_t i = first; i < d->displays.all.count; i++) {
        const debug_display *display = &d->displays.all.items[i];
        char value[DEBUG_MAX_LINE];
        display_show(display, &d->names, debugger_machine(d), value, sizeof value);
        debugger_say(d, channel, "  %u: %s = %s", display->number, display->text, value);
    }
}

void debugger_stop(debugger *d, const char *reason) {
    d->goal.kind = GOAL_NONE;
    d->changes++;
    debugger_say_where(d, DEBUG_STATUS, reason);
    debugger_say_displays(d, DEBUG_STATUS, 0);
}

bool debugger_stop_trace(debugger *d, trace_level level, vip_error *error) {
    FILE *file = d->tracer.files[level];
    d->tracer.files[level] = NULL;
    return !file || d->host.finish_file(d->host.context, file, error);
}

bool debugger_start_trace(debugger *d, trace_level level, const char *path, vip_error *error) {
    FILE *file = d->host.create_file(d->host.context, path, error);
    if (!file)
        return false;
    const bool ok = debugger_stop_trace(d, level, error);
    d->tracer.files[level] = file;
    return ok;
}

void debugger_start(debugger *d, debug_goal goal) {
    d->goal = goal_begin(goal, &debugger_machine(d)->cpu);
    d->scan = (stop_scan){.passes_marks = goal.passes_marks};
    stops_recount_after(&d->stops, d->timeline->frontier);
}

/* Returns whether there is further to go. */
static bool go_on(debugger *d) {
    const line_stepper stepper = debugger_stepper(d);
    debug_goal next = goal_after(&d->goal, d->timeline, &d->host);
    next.lines = d->goal.lines;
    if (next.kind == GOAL_NONE && next.lines.left > 0)
        next = lines_after(&stepper, next.lines);
    if (next.kind != GOAL_NONE)
        debugger_start(d, next);
    return next.kind != GOAL_NONE;
}

typedef struct {
    debugger *d;
    goal_course course;
    bool seeks;   /* the goal is more than a count of cycles or frames */
    bool watches; /* anything but the goal needs to see each cycle */
    char *reason; /* of DEBUG_MAX_LINE; empty if the goal was reached */
} forward_run;

static bool on_cycle(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    forward_run *run = context;
    debugger *d = run->d;
    if (run->watches) {
        trace_cycle(&d->tracer, &d->scan.view, machine, cycle);
        if (d->warnings.mode != WARNINGS_OFF &&
            warnings_check(&d->warnings, &d->scan.view, machine, cycle) &&
            d->warnings.mode == WARNINGS_STOP)
            snprintf(run->reason, DEBUG_MAX_LINE, "stopped by the warning");
    }
    const debug_stop *stop =
        d->goal.kind == GOAL_START
            ? NULL
            : stops_check(&d->stops, &d->names, &d->scan, machine, cycle, true);
    if (stop)
        stop_explain(stop, &d->scan, cycle, run->reason, DEBUG_MAX_LINE);
    return !(run->seeks && goal_is_reached(&d->goal, &run->course, machine, cycle)) &&
           !run->reason[0];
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
    if (goal_is_reached_already(goal, machine))
        go_on(d);
    if (goal->kind == GOAL_NONE || dead_end(d)) {
        if (goal->kind != GOAL_NONE)
            debugger_stop(d, dead_end(d));
        return;
    }
    stops_resume(&d->stops, &d->scan, d->timeline);
    char reason[DEBUG_MAX_LINE];
    reason[0] = '\0';
    forward_run run = {.d = d,
                       .reason = reason,
                       .course = {&d->scan.view, &d->names, &d->goal_sites, d->skips_interrupts},
                       .seeks = goal->kind != GOAL_CYCLES && goal->kind != GOAL_FRAMES &&
                                goal->kind != GOAL_FOREVER,
                       .watches = trace_is_on(&d->tracer) || d->warnings.mode != WARNINGS_OFF};
    const bool sees_all = run.watches || run.seeks;
    const uint64_t clock = machine->clock;
    const uint64_t frames = machine->frames;
    const bool has_end = goal->kind == GOAL_FOREVER && clock < d->last_clock;
    const uint64_t most = MIN_OF(goal->kind == GOAL_CYCLES ? goal->left
                                 : has_end                 ? d->last_clock - clock
                                                           : UINT64_MAX,
                                 CDP1861_FRAME_CYCLES);
    if (run.watches) {
        trace_resume(&d->tracer, &d->scan.view, machine);
        warnings_resume(&d->warnings, d->timeline);
    }
    stop_sieve_update(&d->stops, &d->scan.view);
    bool done = !timeline_sift(d->timeline, clock + most, sees_all ? NULL : &d->stops.sieve,
                               sees_all || d->stops.kinds ? on_cycle : NULL, &run);
    if (goal->kind == GOAL_CYCLES || goal->kind == GOAL_FRAMES) {
        goal->left -= goal->kind == GOAL_CYCLES ? machine->clock - clock : machine->frames - frames;
        done |= goal->left == 0;
    }
    if (run.reason[0])
        debugger_stop(d, run.reason);
    else if (has_end && machine->clock == d->last_clock)
        debugger_stop(d, "the end of the recording");
    else if (done && !go_on(d))
        debugger_stop(d, NULL);
}
