/* The arguments that say where in a program something is. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "vip/base/text.h"
#include "vip/debug/commands/command.h"
#include "vip/debug/values.h"

/* Takes FILE:LINE, "FILE":LINE or "FILE:LINE" apart. Returns what follows it, or NULL. */
static const char *split_line(const char *at, char path[DEBUG_MAX_LINE], uint64_t *number) {
    size_t length = 0;
    for (bool quoted = false; *at && (quoted || !isspace((unsigned char)*at)); at++) {
        quoted ^= *at == '"';
        if (*at != '"')
            path[length++] = *at;
    }
    path[length] = '\0';
    char *colon = strrchr(path, ':');
    if (!colon || colon == path || strchr(path, '\'') == colon - 1)
        return NULL;
    *colon = '\0';
    char *end = colon + 1;
    *number = isdigit((unsigned char)*end) ? strtoull(end, &end, 10) : 0;
    *number = *end ? 0 : *number;
    return at;
}

bool args_have_line(command_call *call) {
    char path[DEBUG_MAX_LINE];
    uint64_t number = 0;
    return args_have_more(call) && split_line(call->at, path, &number);
}

bool args_take_line(command_call *call, uint64_t number, source_place *line) {
    const source_text *file = &call->d->names.source.files[line->file - 1];
    *line = (source_place){line->file, (uint32_t)number, 0};
    return number <= file->line_count ||
           vip_fail(call->error, "%.200s has only %u line%s", file->path, file->line_count,
                    plural(file->line_count));
}

bool args_line(command_call *call, source_place *line) {
    const source_map *map = &call->d->names.source;
    char path[DEBUG_MAX_LINE];
    uint64_t number = 0;
    const char *end = args_have_more(call) ? split_line(call->at, path, &number) : NULL;
    if (number == 0)
        return args_fail(call, "a line is a decimal number from 1, as in game.asm:12");
    call->at = end;
    return source_find_file(map, path, &line->file, call->error) &&
           args_take_line(call, number, line);
}

/* Keeps the text of what was read if it is made of the program's names, or else nothing. */
static void keep_names(const command_call *call, size_t which, debug_stop *stop,
                       char where[STOP_MAX_WHERE]) {
    const char *start = call->read[which].start;
    char text[STOP_MAX_WHERE];
    int64_t unused = 0;
    if (!start || snprintf(text, sizeof text, "%.*s", (int)(call->read[which].end - start),
                           start) >= STOP_MAX_WHERE)
        return;
    const char *trimmed = text_trim(text);
    if (stop->of_v_registers ? value_v_register(trimmed) < 0
                             : value_of_names(&call->d->names, trimmed, &unused)) {
        snprintf(where, STOP_MAX_WHERE, "%s", trimmed);
        stop->anchor = ANCHOR_NAME;
    }
}

bool args_breakpoint(command_call *call, debug_stop *stop) {
    const source_map *map = &call->d->names.source;
    if (stop->kind == STOP_AT_CHIP8 && !need_chip8(call))
        return false;
    if (!args_have_line(call)) {
        uint16_t address = 0;
        if (!args_address(call, &address))
            return false;
        keep_names(call, 1, stop, stop->where);
        stop_place_at(stop, map, address);
        return true;
    }
    source_place line = {0};
    if (!args_line(call, &line))
        return false;
    stop_place_on_line(stop, map, line);
    return !stop->is_lost || vip_fail(call->error, "%.200s has no code from line %u on",
                                      source_path(map, line.file), line.line);
}

static bool read_registers(command_call *call, debug_stop *stop) {
    call->at += strspn(call->at, "-.");
    if (!args_v_register(call, &stop->last))
        stop->last = stop->first;
    if (stop->last < stop->first)
        return args_fail(call, "the registers are in the wrong order");
    return need_chip8(call);
}

bool args_watched(command_call *call, debug_stop *stop) {
    stop->of_v_registers = args_v_register(call, &stop->first);
    if (stop->of_v_registers ? !read_registers(call, stop)
                             : !args_range(call, &stop->first, &stop->last))
        return false;
    const bool has_two = call->read[0].start != NULL;
    keep_names(call, !has_two, stop, stop->where);
    if (has_two)
        keep_names(call, 1, stop, stop->where_last);
    return true;
}
