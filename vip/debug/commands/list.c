/* The command that shows source. */
#include <stdlib.h>
#include <string.h>

#include "vip/debug/commands/command.h"

enum { LINES_BEFORE = 5, LINES_AFTER = 5 };

static bool take_span(command_call *call, const source_span *span, uint16_t address,
                      source_place *place) {
    *place = span ? span->place : (source_place){0};
    return place->file ||
           vip_fail(call->error,
                    "there is no source for %04X; 'disasm' and 'cdisasm' list what memory holds",
                    address);
}

/* Until the program has started, it is where the source's code does. */
static bool find_present(command_call *call, const source_position *here, source_place *place) {
    const source_map *map = &call->d->names.source;
    const source_span *span = here->span ? here->span : source_span_at(map, here->address);
    for (uint32_t i = 0; !span && i < map->span_count; i++)
        span = map->spans[i].is_data ? NULL : &map->spans[i];
    return take_span(call, span, here->address, place);
}

static bool read_place(command_call *call, const source_position *here, source_place *place) {
    const source_map *map = &call->d->names.source;
    if (args_have_line(call))
        return args_line(call, place);
    if (strspn(call->at, "0123456789 \t") == strlen(call->at)) {
        if (!find_present(call, here, place))
            return false;
        uint64_t line = place->line;
        return args_count(call, &line, INT64_MAX) && args_take_line(call, line, place);
    }
    uint16_t address = 0;
    if (!args_address(call, &address))
        return false;
    return take_span(call, source_span_at(map, address), address, place);
}

static void show_line(const debugger *d, const source_span *running, source_place place) {
    const source_map *map = &d->names.source;
    const debug_stop *stop = stops_on_line(&d->stops, map, place.file, place.line);
    const bool is_running =
        running && source_is_within(map, running->place, place.file, place.line);
    address_list sites = source_sites(map, place.file, place.line);
    char address[8] = "";
    /* Of a macro's uses, the one that is running. */
    for (size_t i = 0; i < sites.count; i++)
        if (i == 0 || (is_running && sites.items[i] <= running->address))
            snprintf(address, sizeof address, "%04X", sites.items[i]);
    free(sites.items);
    char text[DEBUG_MAX_LINE];
    source_show_line(map, place, text, sizeof text);
    debugger_say(d, DEBUG_OUTPUT, "%c%c%5u  %-4s  %s",
                 !stop               ? ' '
                 : stop->is_disabled ? 'o'
                                     : '*',
                 is_running ? '>' : ' ', place.line, address, text);
}

bool list_source(command_call *call) {
    debugger *d = call->d;
    const source_map *map = &d->names.source;
    const debug_place now = past_place(d->timeline);
    const source_position here = source_position_of(&d->names, debugger_machine(d), &now);
    source_place place = {0};
    if (!read_place(call, &here, &place) || !args_end(call))
        return false;
    const uint32_t last = MIN_OF(place.line + LINES_AFTER, map->files[place.file - 1].line_count);
    debugger_say(d, DEBUG_OUTPUT, "%s", source_path(map, place.file));
    for (place.line = MAX_OF(place.line, LINES_BEFORE + 1) - LINES_BEFORE; place.line <= last;
         place.line++)
        show_line(d, here.span, place);
    return true;
}
