/* Where the last frame's worth of cycles went. */
#include "frontend/sdl/window.h"

void draw_budget(window *w, SDL_Rect area) {
    const uint32_t colours[COST_KINDS] = {use_colours[USE_FETCH], use_colours[USE_IDLE],
                                          HANDLER_COLOUR, use_colours[USE_DMA]};
    ui_state *ui = &w->ui;
    debug_view *view = &w->view;
    int32_t cycles[COST_KINDS] = {0};
    uint32_t instructions = 0;
    for (size_t i = view->past_records - MIN_OF(view->past_records, CDP1861_FRAME_CYCLES);
         i < view->past_records; i++) {
        const cycle_record *record = &view->records.items[i];
        cycles[record->cost]++;
        instructions += view->place.in_chip8 && record->use == USE_FETCH &&
                        record->pc == view->place.view.fetch;
    }
    area = inset(area, ui->font.width / 4, ui->font.width / 4);
    ui_fill(ui, area, COLOUR_PANEL);
    SDL_Rect rest = area;
    for (cost_kind kind = 0; kind < COST_KINDS; kind++)
        ui_tint(ui,
                cut_left(&rest,
                         (cycles[kind] * area.w + CDP1861_FRAME_CYCLES / 2) / CDP1861_FRAME_CYCLES),
                colours[kind], 130);
    char text[48];
    snprintf(text, sizeof text, "Budget: %d of %d used", cycles[COST_OWN],
             cycles[COST_OWN] + cycles[COST_WAIT]);
    ui_text_centred(ui, area, 0xFFFFFF, text);
    if (ui_hovers(ui, area))
        snprintf(view->hint, sizeof view->hint,
                 "The last frame: %d own, %d waiting, %d interrupt, %d DMA; %u CHIP-8 instructions",
                 cycles[COST_OWN], cycles[COST_WAIT], cycles[COST_INTERRUPT], cycles[COST_DMA],
                 instructions);
}
