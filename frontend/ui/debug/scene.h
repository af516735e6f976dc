/* What the debugger's panels have to show. */
#ifndef FRONTEND_UI_DEBUG_SCENE_H
#define FRONTEND_UI_DEBUG_SCENE_H

#include "frontend/ui/debug/source/register_names.h"
#include "frontend/ui/panels/panels.h"
#include "vip/debug/debugger.h"
#include "vip/debug/recent.h"
#include "vip/debug/source_lines.h"
#include "vip/debug/stopwatch.h"
#include "vip/timing/live_profile.h"

typedef struct {
    cdp1802 cpu;
    uint8_t v[16];
    uint64_t clock;
} register_values;

/* What the stepping keys step. */
typedef enum { LEVEL_SOURCE, LEVEL_CHIP8, LEVEL_1802, LEVEL_COUNT } step_level;

typedef struct {
    const debugger *engine;
    const vip *machine;
    uint64_t stamp; /* changes whenever the machine has run or been edited */
    uint64_t seen_clock, seen_changes;
    debug_place place;
    source_position position;
    source_place line; /* that it stands for, if it has a span */
    register_names register_names;
    cycle_records records; /* the last two frames, and what is known of the rest of this one */
    size_t past_records;
    register_values now, before; /* at this stop and the last */
    step_level level;
    const assembly *failed_build; /* NULL unless the source that was last read has errors */
    const live_profile *profile;  /* NULL unless its panel shows */
    bool has_split;
    cost_split split; /* of the stopwatch's time, if that is short */
    const picture_view *picture;
    keyboard_map keyboard;
} debug_scene;

/* Returns whether the machine or the engine has changed. */
bool scene_refresh(debug_scene *scene, debugger *engine);
void scene_free(debug_scene *scene);

static inline bool scene_has_source(const debug_scene *scene) {
    return scene->engine->names.source.span_count > 0;
}

static inline bool scene_has_chip8(const debug_scene *scene) {
    return scene->place.view.recognised;
}

/* The monitor has yet to hand over to the program. */
static inline bool scene_is_at_reset(const debug_scene *scene) {
    return vip_cycles(scene->machine) <= 1;
}

#endif
