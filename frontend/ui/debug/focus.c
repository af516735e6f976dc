#include "frontend/ui/debug/focus.h"

static bool applies(const debug_view *view, panel_id id) {
    const debug_panel *panel = named_panels[id].panel;
    return !panel->applies || panel->applies(&view->scene);
}

static panel_id panel_at(const debug_view *view, step_level level) {
    return level == LEVEL_SOURCE           ? PANEL_SOURCE
           : level == LEVEL_CHIP8          ? PANEL_CHIP8_CODE
           : scene_has_chip8(&view->scene) ? PANEL_INTERPRETER
                                           : PANEL_CPU_CODE;
}

static bool is_code(panel_id id) {
    return id <= PANEL_INTERPRETER;
}

panel_id focus_code(const debug_view *view) {
    return panel_at(view, view->scene.level);
}

/* Typing in the console goes on undisturbed. */
static void show_level(debug_view *view, step_level level) {
    view->scene.level = level;
    dock_raise(&view->dock, focus_code(view));
    if (is_code(view->dock.focus))
        view->dock.focus = focus_code(view);
}

void focus_on(debug_view *view, panel_id panel) {
    dock_raise(&view->dock, panel);
    if (named_panels[panel].panel->take)
        view->dock.focus = panel;
    if (!is_code(panel) || panel == focus_code(view))
        return;
    view->prefers_source = panel == PANEL_SOURCE;
    view->scene.level = panel == PANEL_SOURCE       ? LEVEL_SOURCE
                        : panel == PANEL_CHIP8_CODE ? LEVEL_CHIP8
                                                    : LEVEL_1802;
}

void focus_move(debug_view *view, bool backwards) {
    panel_id next = view->dock.focus;
    do
        next = (next + (backwards ? PANEL_COUNT - 1 : 1)) % PANEL_COUNT;
    while (!named_panels[next].panel->take || !applies(view, next));
    focus_on(view, next);
}

void focus_next_level(debug_view *view) {
    step_level level = view->scene.level;
    do
        level = (level + 1) % LEVEL_COUNT;
    while (!applies(view, panel_at(view, level)));
    focus_on(view, panel_at(view, level));
}

static step_level level_of_disassembly(const debug_scene *scene) {
    const bool is_own_1802 = scene->position.span && scene->position.language == LANGUAGE_1802;
    return scene_has_chip8(scene) && !is_own_1802 ? LEVEL_CHIP8 : LEVEL_1802;
}

void focus_other_code(debug_view *view) {
    if (!applies(view, PANEL_SOURCE))
        focus_next_level(view);
    else if (view->scene.level == LEVEL_SOURCE)
        focus_on(view, panel_at(view, level_of_disassembly(&view->scene)));
    else
        focus_on(view, PANEL_SOURCE);
}

void focus_on_address(debug_view *view, uint16_t address, bool is_chip8) {
    const source_span *span = source_intact_at(&view->engine->names, view->scene.machine, address);
    const panel_id listing =
        panel_at(view, is_chip8 && scene_has_chip8(&view->scene) ? LEVEL_CHIP8 : LEVEL_1802);
    listing_show(view->dock.states[listing], &view->scene, address);
    if (span)
        source_show(view->dock.states[PANEL_SOURCE], &view->scene, span->place, false);
    dock_raise(&view->dock, span && view->prefers_source ? PANEL_SOURCE : listing);
}

void focus_follow_machine(debug_view *view) {
    const debug_scene *scene = &view->scene;
    view->scene.failed_build = session_failed_build(view->session);
    const bool is_at_new_stop =
        scene_refresh(&view->scene, view->engine) && !debugger_is_running(view->engine);
    const bool has_line =
        scene->position.span || (scene_has_source(scene) && scene_is_at_reset(scene));
    if (!applies(view, focus_code(view)) || (is_at_new_stop && view->prefers_source))
        show_level(view,
                   has_line && view->prefers_source ? LEVEL_SOURCE : level_of_disassembly(scene));
    if (!applies(view, view->dock.focus))
        view->dock.focus = focus_code(view);
}
