/* The strip under the panels: what the mouse is on or what the routine does, and the stopwatch. */
#include <inttypes.h>

#include "frontend/ui/debug/panel.h"
#include "frontend/ui/widgets/button.h"

ui_rect explanation_room(const ui_state *ui, ui_rect *area) {
    return cut_bottom(area, 3 * ui->font.height / 2);
}

debug_request explanation_draw(ui_state *ui, ui_rect room, const debug_scene *scene,
                               const char *hint) {
    char text[160];
    PRINT_TO(text, "Stopwatch %" PRId64,
             (int64_t)(scene->machine->clock - scene->engine->stopwatch));
    if (scene->has_split && scene->machine->clock != scene->engine->stopwatch)
        text_append(text, sizeof text, ", work %" PRIu64, scene->split.cycles[COST_OWN]);
    ui_rect button = inset(cut_right(&room, ui_text_width(ui, text) + 7 * ui->font.width / 4), 0,
                           ui->font.height / 8);
    const bool is_pointed_at = ui_hovers(ui, button);
    const bool clicked = button_draw(ui, &button, text, false);
    if (scene->has_split)
        cost_split_describe(&scene->split, text, sizeof text);
    else
        PRINT_TO(text, "Cycles since it was zeroed; 'stopwatch' divides them up");
    text_append(text, sizeof text, ". Click to zero it. Since the previous stop: %" PRId64,
                (int64_t)(scene->now.clock - scene->before.clock));
    const symbol *routine =
        names_routine(&scene->engine->names, scene->machine,
                      scene->level == LEVEL_SOURCE ? scene->position.address : scene->place.pc);
    const ui_rect row = centred(room, MAX_OF(room.w - 2 * ui->font.width, 0), ui->font.height);
    if (hint[0] || is_pointed_at)
        ui_text(ui, row, COLOUR_AMBER, "%s", is_pointed_at ? text : hint);
    else if (routine)
        ui_text(ui, ui_text(ui, row, COLOUR_GREEN, "%s  ", routine->name), COLOUR_TEXT, "%s",
                routine->note);
    return clicked ? commanding("stopwatch zero") : (debug_request){0};
}
