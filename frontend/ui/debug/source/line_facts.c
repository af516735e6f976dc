#include "frontend/ui/debug/source/line_facts.h"

#include <string.h>

static bool is_running_call(const debug_scene *scene, uint32_t call) {
    const source_map *map = &scene->engine->names.source;
    return source_is_in_call(
        map, scene->position.span ? scene->position.span->place : (source_place){0}, call);
}

static void add_span(line_facts *line, const debug_scene *scene, const source_span *span,
                     uint32_t call) {
    if (!line->span || (line->call != call && is_running_call(scene, call)))
        *line = (line_facts){span, .call = call};
    if (line->call != call || span->is_data)
        return;
    const bool is_intact =
        source_intact_at(&scene->engine->names, scene->machine, (uint16_t)span->address) == span;
    line->has_code = true;
    line->differs |= !is_intact;
    if (is_intact)
        cost_add(&line->cost, scene, (asm_language)span->language, (uint16_t)span->address,
                 span->size);
}

void line_facts_gather(line_facts *facts, uint32_t count, const debug_scene *scene,
                       source_place first) {
    const source_map *map = &scene->engine->names.source;
    memset(facts, 0, count * sizeof *facts);
    for (uint32_t i = 0; i < map->span_count; i++)
        for (source_place at = map->spans[i].place; at.line != 0; at = source_caller(map, at))
            if (at.file == first.file && at.line - first.line < count)
                add_span(&facts[at.line - first.line], scene, &map->spans[i], at.call);
}
