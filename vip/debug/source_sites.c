#include "vip/debug/source_sites.h"

#include <stdio.h>
#include <string.h>

#include "vip/base/path.h"

static bool ends_with_path(const char *whole, const char *end) {
    const size_t length = strlen(whole);
    const size_t part = strlen(end);
    return length > part && whole[length - part - 1] == '/' &&
           strcmp(whole + length - part, end) == 0;
}

bool source_find_file(const source_map *map, const char *path, uint32_t *file, vip_error *error) {
    char known[200] = "";
    uint32_t matches = 0;
    for (uint32_t i = 0; i < map->file_count; i++) {
        const char *each = map->files[i].path;
        if (map->files[i].line_count == 0)
            continue;
        text_append(known, sizeof known, "%s%s", *known ? ", " : "", each);
        const bool is_same = strcmp(each, path) == 0;
        if (is_same || ends_with_path(each, path) || ends_with_path(path, each)) {
            *file = i + 1;
            matches++;
        }
        if (is_same)
            return true;
    }
    if (!*known)
        return vip_fail(error, "the program has no source; open its source or its listing");
    return matches == 1 || vip_fail(error, "%s source file is called '%.200s'; there is %s",
                                    matches ? "more than one" : "no", path, known);
}

static bool is_live_code(const source_map *map, const source_span *span) {
    return !span->is_data && source_span_at(map, (uint16_t)span->address) == span;
}

uint32_t source_next_code(const source_map *map, uint32_t file, uint32_t line) {
    uint32_t next = 0;
    for (uint32_t i = 0; i < map->span_count; i++)
        for (source_place at = map->spans[i].place; at.line; at = source_caller(map, at))
            if (at.file == file && at.line >= line && (!next || at.line < next) &&
                is_live_code(map, &map->spans[i]))
                next = at.line;
    return next;
}

address_list source_sites(const source_map *map, uint32_t file, uint32_t line) {
    address_list sites = {0};
    uint32_t last_use = 0;
    uint32_t last_end = UINT32_MAX;
    for (uint32_t i = 0; i < map->span_count; i++) {
        const source_span *span = &map->spans[i];
        source_place use = span->place;
        while (use.line && (use.file != file || use.line != line))
            use = source_caller(map, use);
        const bool goes_on = use.call == last_use && span->address == last_end;
        if (!use.line || !(goes_on || is_live_code(map, span)))
            continue;
        if (!goes_on)
            LIST_ADD(sites, (uint16_t)span->address);
        last_use = use.call;
        last_end = span->address + span->size;
    }
    return sites;
}

void source_name_line(const source_map *map, source_place place, char *text, size_t size) {
    const char *path = source_path(map, place.file);
    uint32_t file = 0;
    vip_error unused;
    if (source_find_file(map, path_name(path), &file, &unused) && file == place.file)
        path = path_name(path);
    snprintf(text, size, strpbrk(path, " ;") ? "\"%s\":%u" : "%s:%u", path, place.line);
}

void source_show_line(const source_map *map, source_place place, char *text, size_t size) {
    enum { TAB_WIDTH = 8 };
    size_t length = 0;
    for (const char *c = source_line(map, place.file, place.line); *c && length + 1 < size;) {
        text[length++] = (char)(*c == '\t' ? ' ' : *c);
        c += *c != '\t' || length % TAB_WIDTH == 0;
    }
    text[length] = '\0';
}
