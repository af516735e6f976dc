/* Where the last frame's worth of cycles went. */
#include "frontend/ui/debug/panel.h"

void budget_draw(const ui_state *ui, ui_rect area, const debug_scene *scene, debug_request *asked) {
    const uint32_t colours[COST_KINDS] = {use_colours[USE_FETCH], use_colours[USE_IDLE],
                                          HANDLER_COLOUR, use_colours[USE_DMA]};
    int32_t cycles[COST_KINDS] = {0};
    uint32_t instructions = 0;
    for (size_t i = scene->past_records - MIN_OF(scene->past_records, CDP1861_FRAME_CYCLES);
         i < scene->past_records; i++) {
        const cycle_record *record = &scene->records.items[i];
        cycles[record->cost]++;
        instructions += scene->place.in_chip8 && record->use == USE_FETCH &&
                        record->pc == scene->place.view.fetch;
    }
    ui_rect rest = area;
    for (cost_kind kind = 0; kind < COST_KINDS; kind++)
        ui_tint(ui,
                cut_left(&rest,
                         (cycles[kind] * area.w + CDP1861_FRAME_CYCLES / 2) / CDP1861_FRAME_CYCLES),
                colours[kind], 130);
    char text[48];
    PRINT_TO(text, "Budget: %d of %d used", cycles[COST_OWN], cycles[COST_OWN] + cycles[COST_WAIT]);
    ui_text_centred(ui, area, 0xFFFFFF, text);
    if (ui_hovers(ui, area))
        PRINT_TO(asked->hint,
                 "The last frame: %d own, %d waiting, %d interrupt, %d DMA; %u CHIP-8 instructions",
                 cycles[COST_OWN], cycles[COST_WAIT], cycles[COST_INTERRUPT], cycles[COST_DMA],
                 instructions);
}
