#include "vip/debug/follow.h"

#include <stdlib.h>
#include <string.h>

#include "vip/debug/line_match.h"
#include "vip/debug/values.h"
#include "vip/program/symbol_file.h"

void follow_machine(debugger *d, uint32_t loaded_size) {
    warnings_reset(&d->warnings, loaded_size);
    for (size_t i = 0; i < d->stops.all.count; i++)
        stop_forget_hits(&d->stops.all.items[i]);
    d->scan.clock = 0;
    d->stopwatch = debugger_machine(d)->clock;
    d->changes++;
}

static bool is_mark_of(const source_mark *mark, mark_kind kind, const char *name) {
    return mark->kind == kind && strcmp(mark->name, name) == 0;
}

static void place_on_marks(debug_stop *stop, const source_map *map) {
    address_list sites = {0};
    for (uint32_t i = 0; i < map->mark_count; i++)
        if (is_mark_of(&map->marks[i], MARK_STOP, stop->where))
            LIST_ADD(sites, (uint16_t)map->marks[i].address);
    stop_place(stop, map, sites);
}

static void add_marked_stop(stop_list *stops, const source_map *map, const source_mark *mark) {
    for (size_t i = 0; i < stops->all.count; i++)
        if (stops->all.items[i].anchor == ANCHOR_MARK &&
            is_mark_of(mark, MARK_STOP, stops->all.items[i].where))
            return;
    debug_stop stop = {.kind = STOP_AT_CHIP8, .anchor = ANCHOR_MARK};
    snprintf(stop.where, sizeof stop.where, "%s", mark->name);
    place_on_marks(&stop, map);
    stops_add(stops, stop);
}

/* A display of the same name that has yet to find its mark keeps its number. */
static void add_marked_display(display_list *displays, const source_mark *mark) {
    debug_display *display = NULL;
    for (size_t i = displays->all.count; i-- > 0;)
        if (displays->all.items[i].is_marked && displays->all.items[i].mark.kind != MARK_WATCH &&
            strcmp(displays->all.items[i].text, mark->name) == 0)
            display = &displays->all.items[i];
    display = display ? display : displays_add(displays, mark->name);
    if (display) {
        display->is_marked = true;
        display->mark = *mark;
    }
}

static void take_up_marks(debugger *d) {
    const source_map *map = &d->names.source;
    display_list *displays = &d->displays;
    for (size_t i = 0; i < displays->all.count; i++)
        displays->all.items[i].mark = (source_mark){0};
    for (uint32_t i = 0; i < map->mark_count; i++)
        if (map->marks[i].kind == MARK_STOP)
            add_marked_stop(&d->stops, map, &map->marks[i]);
        else if (map->marks[i].kind == MARK_WATCH)
            add_marked_display(displays, &map->marks[i]);
    for (size_t i = displays->all.count; i-- > 0;)
        if (displays->all.items[i].is_marked && displays->all.items[i].mark.kind != MARK_WATCH)
            displays_remove(displays, &displays->all.items[i]);
}

/* With no text, `value` stays as it is. */
static bool find_name(const debugger *d, const debug_stop *stop, const char *text, int64_t *value) {
    if (*text && stop->of_v_registers)
        *value = names_v_register(&d->names, debugger_machine(d), text);
    else if (*text && !value_of_names(&d->names, text, value))
        return false;
    return *value >= 0 && *value <= (stop->of_v_registers ? 15 : UINT16_MAX);
}

static void follow_names(const debugger *d, debug_stop *stop) {
    int64_t first = stop->first;
    bool found = find_name(d, stop, stop->where, &first);
    int64_t last = found ? first + stop->last - stop->first : 0;
    found = found && find_name(d, stop, stop->where_last, &last) && last >= first;
    if (!found) {
        stop_place(stop, &d->names.source, (address_list){0});
    } else if (stop->kind <= STOP_AT_CHIP8) {
        stop_place_at(stop, &d->names.source, (uint16_t)first);
    } else {
        stop->first = (uint16_t)first;
        stop->last = (uint16_t)last;
        stop->is_lost = false;
    }
}

static void follow_line(debug_stop *stop, const source_map *old, const source_map *new) {
    const char *path = source_path(old, stop->line.file);
    source_place line = {0};
    vip_error unused;
    if (!stop->is_lost && (source_find_file(new, path, &line.file, &unused) ||
                           source_find_file(new, path_name(path), &line.file, &unused)))
        line.line = line_match(&old->files[stop->line.file - 1], &new->files[line.file - 1],
                               stop->line.line);
    stop_place_on_line(stop, new, line);
}

static void say_fate(const debugger *d, const debug_stop *before, const debug_stop *after) {
    char text[STOP_MAX_TEXT];
    stop_describe(after, text, sizeof text);
    const bool is_on_line = after->anchor == ANCHOR_LINE;
    const bool has_moved = is_on_line
                               ? before->line.line != after->line.line
                               : before->first != after->first || before->last != after->last;
    if (after->is_lost && !before->is_lost)
        debugger_say(d, DEBUG_WARNING, "stop %u (%s) is lost: that %s has gone", after->number,
                     text, is_on_line ? "line" : "name");
    else if (!after->is_lost && (has_moved || before->is_lost))
        debugger_say(d, DEBUG_STATUS, "stop %u (%s) has moved: %s", after->number,
                     *before->where ? before->where : before->where_last, text);
}

static void follow_stops(debugger *d, const source_map *old) {
    const source_map *new = &d->names.source;
    for (size_t i = 0; i < d->stops.all.count; i++) {
        debug_stop *stop = &d->stops.all.items[i];
        const debug_stop before = *stop;
        if (stop->anchor == ANCHOR_MARK)
            place_on_marks(stop, new);
        else if (stop->anchor == ANCHOR_LINE)
            follow_line(stop, old, new);
        else
            follow_names(d, stop);
        if (stop->anchor != ANCHOR_MARK)
            say_fate(d, &before, stop);
    }
    for (size_t i = d->stops.all.count; i-- > 0;)
        if (d->stops.all.items[i].anchor == ANCHOR_MARK && d->stops.all.items[i].is_lost)
            stops_remove(&d->stops, &d->stops.all.items[i]);
    stops_changed(&d->stops);
}

static void say_lost_displays(const debugger *d, const debug_names *old) {
    for (size_t i = 0; i < d->displays.all.count; i++) {
        const debug_display *display = &d->displays.all.items[i];
        char text[DEBUG_MAX_LINE];
        if (display_show(display, old, debugger_machine(d), text, sizeof text) &&
            !display_show(display, &d->names, debugger_machine(d), text, sizeof text))
            debugger_say(d, DEBUG_WARNING, "display %u (%s) is lost %s", display->number,
                         display->text, text);
    }
}

static bool read_symbol_file(debugger *d, const char *path, vip_error *error) {
    char *text = d->host.read_text(d->host.context, path, error);
    const bool ok =
        text && symbol_file_read(&d->names.program, &d->names.source, text, path, error);
    free(text);
    return ok;
}

static void leave_program(debugger *d) {
    if (d->stops.all.count + d->displays.all.count > 0)
        debugger_say(d, DEBUG_STATUS, "the last program's stops and displays are dropped");
    stops_free(&d->stops);
    displays_free(&d->displays);
    names_free(&d->symbol_files);
}

void follow_program(debugger *d, const symbol_table *symbols, const source_map *source,
                    bool is_same) {
    if (!is_same)
        leave_program(d);
    debug_names old = d->names;
    d->names.program = (symbol_table){0};
    d->names.source = (source_map){0};
    symbols_add_table(&d->names.program, symbols);
    source_add_map(&d->names.source, source, 0);
    vip_error error;
    for (size_t i = 0; i < d->symbol_files.count; i++)
        if (!read_symbol_file(d, d->symbol_files.items[i], &error))
            debugger_say(d, DEBUG_WARNING, "%s", error.text);
    follow_stops(d, &old.source);
    say_lost_displays(d, &old);
    take_up_marks(d);
    symbols_free(&old.program);
    source_free(&old.source);
    if (d->goal.kind != GOAL_NONE && d->goal.kind != GOAL_FOREVER) /* it was for the old code */
        debugger_start(d, (debug_goal){.kind = GOAL_START});
}

bool follow_symbol_file(debugger *d, const char *path, vip_error *error) {
    if (!read_symbol_file(d, path, error))
        return false;
    LIST_ADD(d->symbol_files, text_copy(path));
    follow_stops(d, &d->names.source);
    d->changes++;
    return true;
}
