#include "frontend/ui/debug/scene.h"

#include <stdlib.h>

static void note_stop(debug_scene *scene) {
    const vip *machine = scene->machine;
    scene->before = scene->now;
    scene->now = (register_values){.cpu = machine->cpu, .clock = machine->clock};
    for (uint32_t x = 0; x < 16; x++)
        scene->now.v[x] = chip8_register(machine, x);
    scene->register_names = register_names_near(&scene->engine->names, scene->position.address);
}

bool scene_refresh(debug_scene *scene, debugger *engine) {
    const vip *machine = debugger_machine(engine);
    const uint64_t now = machine->clock;
    if (scene->engine && scene->seen_clock == now && scene->seen_changes == engine->changes)
        return false;
    scene->engine = engine;
    scene->machine = machine;
    scene->seen_clock = now;
    scene->seen_changes = engine->changes;
    scene->stamp++;
    scene->place = past_place(engine->timeline);
    scene->position = source_position_of(&engine->names, machine, &scene->place);
    scene->line = scene->position.span
                      ? source_standing_for(&engine->names.source, scene->position.span)
                      : (source_place){0};
    if (!debugger_is_running(engine))
        note_stop(scene);
    scene->has_split =
        !debugger_is_running(engine) &&
        MAX_OF(now, engine->stopwatch) - MIN_OF(now, engine->stopwatch) < VIP_CYCLES_PER_SECOND &&
        stopwatch_split(engine->timeline, engine->stopwatch, now, &scene->split);
    recent_record(engine->timeline, now - MIN_OF(now, 2 * CDP1861_FRAME_CYCLES),
                  now + CDP1861_FRAME_CYCLES - machine->video.beam, &scene->records);
    scene->past_records = scene->records.count;
    while (scene->past_records > 0 && scene->records.items[scene->past_records - 1].clock >= now)
        scene->past_records--;
    return true;
}

void scene_free(debug_scene *scene) {
    free(scene->records.items);
}
