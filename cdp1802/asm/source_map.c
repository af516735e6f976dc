#include "cdp1802/asm/source_map.h"

#include <stdlib.h>
#include <string.h>

/* Returns an array with room for one more, or NULL. Its capacity is a power of two. */
static void *with_room(void *items, uint32_t count, size_t item_size) {
    return count & (count - 1) ? items
                               : realloc(items, item_size * (count ? 2 * (size_t)count : 1));
}

static char *copy_of(const char *text, size_t size) {
    char *copy = malloc(size);
    return copy ? memcpy(copy, text, size) : NULL;
}

static void split_lines(source_text *file, const char *text) {
    const size_t size = strlen(text);
    size_t most = 1;
    for (size_t i = 0; i < size; i++)
        most += text[i] == '\n';
    file->text = copy_of(text, size + 1);
    file->line_starts = malloc(most * sizeof *file->line_starts);
    for (size_t at = 0; file->text && file->line_starts && at < size; at++) {
        file->line_starts[file->line_count++] = (uint32_t)at;
        at += strcspn(text + at, "\n");
        file->text[at] = '\0';
    }
}

uint32_t source_add_file(source_map *map, const char *path, const char *text) {
    for (uint32_t i = 0; i < map->file_count; i++)
        if (strcmp(map->files[i].path, path) == 0)
            return i + 1;
    source_text *files = with_room(map->files, map->file_count, sizeof *files);
    if (!files)
        return 0;
    map->files = files;
    source_text file = {.path = copy_of(path, strlen(path) + 1)};
    if (!file.path)
        return 0;
    if (text)
        split_lines(&file, text);
    files[map->file_count] = file;
    return ++map->file_count;
}

uint32_t source_add_call(source_map *map, source_place place) {
    source_place *calls = with_room(map->calls, map->call_count, sizeof *calls);
    if (!calls)
        return 0;
    map->calls = calls;
    calls[map->call_count] = place;
    return ++map->call_count;
}

/* `bytes` are the span's own. */
static void add_span(source_map *map, source_span span, const uint8_t *bytes) {
    if (span.size == 0 || span.address >= SOURCE_SPACE || span.size > SOURCE_SPACE - span.address)
        return;
    map->bytes = map->bytes ? map->bytes : calloc(SOURCE_SPACE, sizeof *map->bytes);
    map->span_of = map->span_of ? map->span_of : calloc(SOURCE_SPACE, sizeof *map->span_of);
    source_span *spans =
        map->bytes && map->span_of ? with_room(map->spans, map->span_count, sizeof *spans) : NULL;
    if (!spans)
        return;
    map->spans = spans;
    spans[map->span_count++] = span;
    memcpy(map->bytes + span.address, bytes, span.size);
    for (uint32_t i = 0; i < span.size; i++)
        map->span_of[span.address + i] = map->span_count;
}

void source_add_span(source_map *map, source_span span, const uint8_t *memory) {
    add_span(map, span, memory + span.address % SOURCE_SPACE);
}

void source_add_mark(source_map *map, const source_mark *mark) {
    source_mark *marks = with_room(map->marks, map->mark_count, sizeof *marks);
    if (!marks)
        return;
    map->marks = marks;
    marks[map->mark_count++] = *mark;
}

static uint32_t copy_file(source_map *map, const source_text *file) {
    const uint32_t last = file->line_count ? file->line_starts[file->line_count - 1] : 0;
    const size_t size = file->line_count ? last + strlen(file->text + last) + 1 : 0;
    char *text = calloc(size + 1, 1);
    for (size_t i = 0; text && i < size; i++)
        text[i] = (char)(file->text[i] ? file->text[i] : '\n');
    const uint32_t number = source_add_file(map, file->path, text);
    free(text);
    return number;
}

/* What the numbers of one map become in another. */
typedef struct {
    uint32_t *files;
    uint32_t first_call;
} renumbering;

static source_place renumbered(const renumbering *to, source_place place) {
    return (source_place){to->files[place.file], place.line,
                          place.call ? to->first_call + place.call : 0};
}

void source_add_map(source_map *map, const source_map *other, int32_t distance) {
    const renumbering to = {calloc(other->file_count + 1, sizeof *to.files), map->call_count};
    if (!to.files)
        return;
    for (uint32_t i = 0; i < other->file_count; i++)
        to.files[i + 1] = copy_file(map, &other->files[i]);
    for (uint32_t i = 0; i < other->call_count; i++)
        source_add_call(map, renumbered(&to, other->calls[i]));
    for (uint32_t i = 0; i < other->span_count; i++) {
        source_span span = other->spans[i];
        span.place = renumbered(&to, span.place);
        span.address += (uint32_t)distance;
        add_span(map, span, other->bytes + other->spans[i].address);
    }
    for (uint32_t i = 0; i < other->mark_count; i++) {
        source_mark mark = other->marks[i];
        mark.place = renumbered(&to, mark.place);
        mark.address += mark.of_registers ? 0 : (uint32_t)distance;
        source_add_mark(map, &mark);
    }
    free(to.files);
}

void source_free(source_map *map) {
    for (uint32_t i = 0; i < map->file_count; i++) {
        free(map->files[i].path);
        free(map->files[i].text);
        free(map->files[i].line_starts);
    }
    free(map->files);
    free(map->calls);
    free(map->spans);
    free(map->marks);
    free(map->bytes);
    free(map->span_of);
    *map = (source_map){0};
}

const char *source_path(const source_map *map, uint32_t file) {
    return file - 1 < map->file_count ? map->files[file - 1].path : "";
}

const char *source_line(const source_map *map, uint32_t file, uint32_t line) {
    const source_text *text = file - 1 < map->file_count ? &map->files[file - 1] : NULL;
    return text && line - 1 < text->line_count ? text->text + text->line_starts[line - 1] : "";
}

const source_span *source_span_at(const source_map *map, uint16_t address) {
    return map->span_count && map->span_of[address] ? &map->spans[map->span_of[address] - 1] : NULL;
}

source_place source_caller(const source_map *map, source_place place) {
    return place.call - 1 < map->call_count ? map->calls[place.call - 1] : (source_place){0};
}

bool source_is_within(const source_map *map, source_place place, uint32_t file, uint32_t line) {
    while (place.line && (place.file != file || place.line != line))
        place = source_caller(map, place);
    return place.line != 0;
}

bool source_is_in_call(const source_map *map, source_place place, uint32_t call) {
    while (place.call != 0 && place.call != call)
        place = source_caller(map, place);
    return place.call == call;
}
