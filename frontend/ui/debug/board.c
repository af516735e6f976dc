/* The picture under the beam, and the keypad with the board's latches. */
#include <inttypes.h>

#include "frontend/sdl/window.h"

void draw_beam_picture(window *w, SDL_Rect area) {
    ui_state *ui = &w->ui;
    const vip *machine = session_machine(w->session);
    const int32_t line = (int32_t)machine->video.beam / CDP1861_LINE_CYCLES;
    const int32_t cycle = (int32_t)machine->video.beam % CDP1861_LINE_CYCLES;
    char subtitle[80];
    snprintf(subtitle, sizeof subtitle, "frame %" PRIu64 "  line %d.%d  cycle %" PRIu64,
             machine->video.frame, line, cycle, vip_cycles(machine));
    area = view_panel(w, area, "Beam", subtitle, false);
    const SDL_Rect place = picture_draw(&w->picture, ui, area);
    if (debugger_is_running(view_engine(w)) || line >= CDP1861_END_LINE)
        return;
    /* What the beam has yet to reach is the last frame's, and is dimmed. */
    const int32_t row = MAX_OF(line - CDP1861_FIRST_LINE, 0);
    const int32_t bytes =
        (int32_t)screen_bytes_drawn(machine->video.beam) - row * CDP1861_LINE_BYTES;
    SDL_Rect rest = place;
    cut_top(&rest, row * place.h / CDP1861_HEIGHT);
    SDL_Rect beam_line =
        cut_top(&rest, (row + 1) * place.h / CDP1861_HEIGHT - row * place.h / CDP1861_HEIGHT);
    cut_left(&beam_line, bytes * place.w / CDP1861_LINE_BYTES);
    ui_tint(ui, rest, COLOUR_BACK, line < CDP1861_FIRST_LINE ? 110 : 170);
    if (line >= CDP1861_FIRST_LINE) {
        ui_tint(ui, beam_line, COLOUR_RED, 150);
        ui_disc(ui, (SDL_Point){beam_line.x, beam_line.y + beam_line.h / 2}, ui->font.width / 2,
                COLOUR_RED);
    }
}

void draw_board(window *w, SDL_Rect area) {
    ui_state *ui = &w->ui;
    const vip *machine = session_machine(w->session);
    const vip_keypad *keypad = &machine->keypad;
    area = view_panel(w, area, "Board", "", false);
    const SDL_Rect keys = cut_left(&area, 17 * ui->font.width);
    const int32_t key =
        draw_keypad(w, keys,
                    (keypad_marks){.down = keypad->down,
                                   .lit = keypad->tested | keypad->tested_last_frame,
                                   .outlined = (uint16_t)(1U << keypad->latch)});
    if (key >= 0) {
        snprintf(w->view.hint, sizeof w->view.hint,
                 "Click to hold or release key %X. The latched key is outlined, and those being "
                 "tested are green",
                 key);
        if (ui_take_click(ui, keys))
            view_command(w, "%s $%X", keypad->down >> key & 1 ? "release" : "press", key);
    }
    cut_left(&area, 2 * ui->font.width);
    const int32_t line = ui->font.height;
    SDL_Rect row = cut_top(&area, line + line / 4);
    row.h = line;
    draw_leds(w, &row);
    ui_text(ui, ui_text(ui, cut_top(&area, line), COLOUR_DIM, "Key latch    "), COLOUR_TEXT, "%X",
            keypad->latch);
    ui_text(ui, ui_text(ui, cut_top(&area, line), COLOUR_DIM, "Output port  "), COLOUR_TEXT, "%02X",
            machine->output_port);
    ui_text(ui, ui_text(ui, cut_top(&area, line), COLOUR_DIM, "Display      "), COLOUR_TEXT,
            machine->video.on ? "on" : "off");
    ui_text(ui, ui_text(ui, cut_top(&area, line), COLOUR_DIM, "Reset latch  "), COLOUR_TEXT,
            machine->memory.reset_latch ? "set: all ROM" : "clear");
}
