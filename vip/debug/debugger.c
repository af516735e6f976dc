#include "vip/debug/debugger.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>

#include "vip/debug/past.h"

debugger *debugger_create(vip_timeline *timeline, const debug_host *host) {
    debugger *d = allocate(1, sizeof *d);
    d->timeline = timeline;
    d->host = *host;
    d->last_frame = UINT64_MAX;
    return d;
}

bool debugger_destroy(debugger *d, vip_error *error) {
    bool ok = true;
    for (trace_level level = 0; level < TRACE_LEVELS; level++)
        ok &= trace_stop(d, level, error);
    names_release(&d->names);
    warnings_free(&d->warnings);
    free(d->stops.all.items);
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

void debugger_say_where(debugger *d, debug_channel channel, const char *reason) {
    const debug_place place = past_place(d);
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
}

void debugger_stop(debugger *d, const char *reason) {
    d->goal.kind = GOAL_NONE;
    d->changes++;
    debugger_say_where(d, DEBUG_STATUS, reason);
}
