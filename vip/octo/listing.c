#include "vip/octo/listing.h"

#include <string.h>

#include "cdp1802/asm/listing.h"

static void list(FILE *file, const assembly *result, source_span span, const char *text) {
    asm_list_line(file, result, span.address, span.size, text, strlen(text));
}

/* Lists lines that made no bytes, up to `last`. */
static void list_up_to(FILE *file, const assembly *result, uint32_t *listed, uint32_t last) {
    while (*listed < last)
        list(file, result, (source_span){0}, source_line(&result->source, 1, ++*listed));
}

/* The span at `*next`, together with those that go on from it on the same line. */
static source_span take_run(const source_map *map, uint32_t *next) {
    source_span run = map->spans[(*next)++];
    for (; *next < map->span_count; ++*next) {
        const source_span *span = &map->spans[*next];
        if (span->address != run.address + run.size || span->place.line != run.place.line ||
            span->place.call != run.place.call)
            break;
        run.size += span->size;
    }
    return run;
}

void octo_list(FILE *file, const assembly *result, bool jumps_to_main) {
    const source_map *map = &result->source;
    uint32_t next = 0;
    uint32_t listed = 0;
    if (jumps_to_main)
        list(file, result, map->spans[next++], "jump main");
    while (next < map->span_count) {
        const source_span run = take_run(map, &next);
        source_place outermost = run.place;
        while (outermost.call)
            outermost = source_caller(map, outermost);
        /* A macro's lines follow the line that uses it. */
        list_up_to(file, result, &listed, outermost.line - !run.place.call);
        const bool shows_text = run.place.call || listed < outermost.line;
        list(file, result, run, shows_text ? source_line(map, 1, run.place.line) : "");
        listed = outermost.line;
    }
    list_up_to(file, result, &listed, map->files[0].line_count);
}
