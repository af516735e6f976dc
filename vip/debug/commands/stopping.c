/* The commands that set and clear stops. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "vip/debug/commands/command.h"

static bool read_condition(command_call *call, debug_stop *stop) {
    return args_expression(call, stop->condition, sizeof stop->condition, "a condition") &&
           (*call->at != '=' || vip_fail(call->error, "a condition compares with ==, not ="));
}

static bool read_options(command_call *call, debug_stop *stop) {
    while (args_have_more(call)) {
        if (!stop->first_stopping_hit && args_accept(call, "hit")) {
            if (!args_have_more(call))
                return args_fail(call, "'hit' needs a count");
            if (!args_count(call, &stop->first_stopping_hit, INT64_MAX))
                return false;
        } else if (stop->condition[0] || !args_accept(call, "if")) {
            return args_end(call);
        } else if (!read_condition(call, stop)) {
            return false;
        }
    }
    return true;
}

static bool add_with_options(command_call *call, debug_stop stop) {
    if (!read_options(call, &stop)) {
        free(stop.sites.items);
        return false;
    }
    const debug_stop *added = stops_add(&call->d->stops, stop);
    if (!added)
        return vip_fail(call->error, "there can be at most %d stops", STOPS_MAX);
    char text[STOP_MAX_TEXT];
    stop_describe(added, text, sizeof text);
    if (added->anchor == ANCHOR_LINE)
        text_append(text, sizeof text, ", at %04X", added->first);
    if (added->sites.count > 1)
        text_append(text, sizeof text, " and %zu more", added->sites.count - 1);
    debugger_say(call->d, DEBUG_STATUS, "stop %u: %s", added->number, text);
    return true;
}

static bool set_break(command_call *call) {
    debug_stop stop = {.kind = call->command->variant};
    return args_breakpoint(call, &stop) && add_with_options(call, stop);
}

static bool set_watch(command_call *call) {
    debug_stop stop = {.kind = call->command->variant};
    return args_watched(call, &stop) && add_with_options(call, stop);
}

static bool read_pattern(command_call *call, char pattern[5]) {
    args_have_more(call);
    if (strspn(call->at, CHIP8_PATTERN_CHARACTERS) != 4 || strcspn(call->at, " \t") != 4)
        return args_fail(
            call, "a pattern is four hex digits, with X, Y, N or ? for any, as in DXYN or F?55");
    for (size_t i = 0; i < 4; i++)
        pattern[i] = (char)toupper((unsigned char)*call->at++);
    return true;
}

static bool set_catch(command_call *call) {
    static const stop_kind kinds[] = {STOP_ON_INTERRUPT, STOP_ON_DMA, STOP_ON_IO, STOP_ON_Q,
                                      STOP_ON_OPCODE};
    size_t index = 0;
    if (!args_keyword(call, &index))
        return false;
    debug_stop stop = {.kind = kinds[index], .first = 1, .last = 7};
    if (stop.kind == STOP_ON_OPCODE && (!need_chip8(call) || !read_pattern(call, stop.pattern)))
        return false;
    if (stop.kind == STOP_ON_IO && args_have_more(call) && isdigit((unsigned char)*call->at)) {
        int64_t port = 0;
        if (!args_value(call, &port, 7, "a port"))
            return false;
        stop.first = stop.last = (uint16_t)port;
    }
    return add_with_options(call, stop);
}

static bool list_stops(command_call *call) {
    const stop_list *stops = &call->d->stops;
    if (stops->all.count == 0)
        debugger_say(call->d, DEBUG_OUTPUT, "no stops are set");
    for (size_t i = 0; i < stops->all.count; i++) {
        const debug_stop *stop = &stops->all.items[i];
        char text[STOP_MAX_TEXT];
        stop_describe(stop, text, sizeof text);
        debugger_say(call->d, DEBUG_OUTPUT, "%2u  %s  (%" PRIu64 " hit%s%s%s)", stop->number, text,
                     stop->hits, plural(stop->hits), stop->is_disabled ? ", disabled" : "",
                     stop->is_lost ? ", lost" : "");
    }
    return true;
}

typedef enum { STOP_DELETE, STOP_ENABLE, STOP_DISABLE } stop_edit;

static bool edit_stops(command_call *call) {
    stop_list *stops = &call->d->stops;
    uint64_t number = 0;
    bool all = false;
    if (!args_one_or_all(call, &number, &all))
        return false;
    bool found = false;
    for (size_t i = stops->all.count; i-- > 0;) {
        debug_stop *stop = &stops->all.items[i];
        if (!all && stop->number != number)
            continue;
        found = true;
        if (call->command->variant == STOP_DELETE)
            stops_remove(stops, stop);
        else
            stop->is_disabled = call->command->variant == STOP_DISABLE;
    }
    stops_changed(stops);
    return all || found ||
           vip_fail(call->error, "there is no stop %" PRIu64 "; 'stops' lists them", number);
}

static bool set_warnings(command_call *call) {
    debug_warnings *warnings = &call->d->warnings;
    size_t index = 0;
    uint16_t floor = 0;
    uint16_t top = 0;
    if (!args_keyword(call, &index) || (index > WARNINGS_STOP && !args_range(call, &floor, &top)) ||
        !args_end(call))
        return false;
    if (index > WARNINGS_STOP) {
        warnings->stack_floor = floor;
        warnings->stack_top = top;
    }
    warnings->mode =
        index > WARNINGS_STOP ? MAX_OF(warnings->mode, WARNINGS_ON) : (warning_mode)index;
    return true;
}

static bool set_interrupts(command_call *call) {
    size_t index = 0;
    if (!args_keyword(call, &index) || !args_end(call))
        return false;
    call->d->skips_interrupts = index;
    return true;
}

static const debug_command commands[] = {
    {"break", "b", "ADDR [hit N] [if EXPR]", set_break, STOP_AT_1802,
     "stop before the instruction at ADDR or FILE:LINE, in either language; from its Nth hit; if "
     "EXPR "
     "is not 0",
     NULL},
    {"cbreak", NULL, "ADDR [hit N] [if EXPR]", set_break, STOP_AT_CHIP8,
     "stop before the CHIP-8 instruction at ADDR or FILE:LINE", NULL},
    {"watch", "w", "FROM [TO] [hit N] [if EXPR]", set_watch, STOP_ON_WRITE,
     "stop after a write to these addresses, or these of v0-vf", NULL},
    {"rwatch", NULL, "FROM [TO] [hit N] [if EXPR]", set_watch, STOP_ON_READ,
     "stop after an instruction has read them", NULL},
    {"change", NULL, "FROM [TO] [hit N] [if EXPR]", set_watch, STOP_ON_CHANGE,
     "stop when a write changes these bytes or registers, and show old and new", NULL},
    {"catch", NULL, "EVENT [hit N] [if EXPR]", set_catch, 0,
     "stop on interrupt, dma, io [PORT], q (a change) or opcode PATTERN, as in DXYN",
     "interrupt,dma,io,q,opcode"},
    {"stops", "breaks", "", list_stops, 0, "list the stops and their hits", ""},
    {"delete", "del", "[N]", edit_stops, STOP_DELETE, "remove stop N, or all of them", "all"},
    {"disable", NULL, "[N]", edit_stops, STOP_DISABLE, "switch off stop N, or all of them", "all"},
    {"enable", NULL, "[N]", edit_stops, STOP_ENABLE, "switch on stop N, or all of them", "all"},
    {"warn", NULL, "off|on|stop|stack FROM TO", set_warnings, 0,
     "warn of, or stop on, what bites on a real VIP; say where an 1802 program's stack belongs",
     "off,on,stop,stack"},
    {"interrupts", NULL, "enter|skip", set_interrupts, 0,
     "whether step and back go through the interrupt handler, as they do at first", "enter,skip"},
};

const command_group stop_commands = {"Stops", false, commands, COUNT_OF(commands)};
