/* The picture under the beam, and the keypad with the board's latches. */
#include <inttypes.h>

#include "frontend/ui/debug/panel.h"
#include "frontend/ui/widgets/table.h"
#include "vip/debug/pixels.h"

/* What the beam has yet to reach is the last frame's, and is dimmed. */
static void mark_beam(const ui_state *ui, ui_rect place, uint32_t beam) {
    const int32_t line = (int32_t)beam / CDP1861_LINE_CYCLES;
    const int32_t row = MAX_OF(line - CDP1861_FIRST_LINE, 0);
    const int32_t bytes = (int32_t)screen_bytes_drawn(beam) - row * CDP1861_LINE_BYTES;
    ui_rect rest = place;
    cut_top(&rest, row * place.h / CDP1861_HEIGHT);
    ui_rect beam_line =
        cut_top(&rest, (row + 1) * place.h / CDP1861_HEIGHT - row * place.h / CDP1861_HEIGHT);
    cut_left(&beam_line, bytes * place.w / CDP1861_LINE_BYTES);
    ui_tint(ui, rest, COLOUR_BACK, line < CDP1861_FIRST_LINE ? 110 : 170);
    if (line >= CDP1861_FIRST_LINE) {
        ui_tint(ui, beam_line, COLOUR_RED, 150);
        ui_disc(ui, (ui_point){beam_line.x, beam_line.y + beam_line.h / 2}, ui->font.width / 2,
                COLOUR_RED);
    }
}

static debug_request point_at_pixel(const panel_frame *frame, ui_rect place) {
    ui_state *ui = frame->ui;
    uint32_t x = 0;
    uint32_t y = 0;
    debug_request asked = {0};
    if (!pixel_at(frame->scene->engine, (ui->mouse.x - place.x + 0.5) / place.w,
                  (ui->mouse.y - place.y + 0.5) / place.h, &x, &y))
        return asked;
    debug_request going_back = commanding("rchange pixel %u %u", x, y);
    going_back.wish = WISH_STOP;
    if (ui_take_click(ui, place))
        asked = going_back;
    if (ui_take_right_click(ui, place)) {
        offer(frame, "Go back to what last changed this pixel", NULL, going_back);
        offer(frame, "Only say what did", NULL, commanding("who pixel %u %u", x, y));
    }
    PRINT_TO(asked.hint, "Pixel %u, %u. Click to go back to the instruction that last changed it",
             x, y);
    return asked;
}

static debug_request draw_beam(const panel_frame *frame) {
    const vip *machine = frame->scene->machine;
    const uint32_t line = machine->video.beam / CDP1861_LINE_CYCLES;
    ui_text(frame->ui, frame->heading, COLOUR_DIM, "frame %" PRIu64 "  line %u.%u  cycle %" PRIu64,
            machine->video.frame, line, machine->video.beam % CDP1861_LINE_CYCLES,
            vip_cycles(machine));
    const ui_rect place = picture_draw(frame->scene->picture, frame->ui, frame->area);
    if (!debugger_is_running(frame->scene->engine) && line < CDP1861_END_LINE)
        mark_beam(frame->ui, place, machine->video.beam);
    return ui_hovers(frame->ui, place) ? point_at_pixel(frame, place) : (debug_request){0};
}

static void draw_latches(const ui_state *ui, ui_rect area, const vip *machine) {
    char key[4];
    char port[4];
    PRINT_TO(key, "%X", machine->keypad.latch);
    PRINT_TO(port, "%02X", machine->output_port);
    const char *const rows[][2] = {
        {"Key latch", key},
        {"Output port", port},
        {"Display", machine->video.on ? "on" : "off"},
        {"Reset latch", machine->memory.reset_latch ? "set: all ROM" : "clear"}};
    ui_table table = {area, {13, TABLE_REST}};
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        table_row(&table, ui, (table_cell[]){{rows[i][0], COLOUR_DIM}, {rows[i][1], COLOUR_TEXT}});
}

static debug_request draw_board(const panel_frame *frame) {
    ui_state *ui = frame->ui;
    const vip *machine = frame->scene->machine;
    const vip_keypad *keypad = &machine->keypad;
    debug_request asked = {0};
    ui_rect area = frame->area;
    const ui_rect keys = cut_left(&area, 17 * ui->font.width);
    const keypad_marks marks = {.down = keypad->down,
                                .lit = keypad->tested | keypad->tested_last_frame,
                                .outlined = (uint16_t)(1U << keypad->latch)};
    const int32_t key = keypad_draw(ui, keys, frame->scene->keyboard, marks);
    if (key >= 0) {
        PRINT_TO(asked.hint,
                 "Click to hold or release key %X. The latched key is outlined, and those being "
                 "tested are green",
                 key);
        if (ui_take_click(ui, keys))
            PRINT_TO(asked.command, "%s $%X", keypad->down >> key & 1 ? "release" : "press", key);
    }
    cut_left(&area, 2 * ui->font.width);
    leds_draw(ui, cut_top(&area, ui->font.height), vip_get_leds(machine));
    cut_top(&area, ui->font.height / 4);
    draw_latches(ui, area, machine);
    return asked;
}

const debug_panel beam_panel = {"Beam", {50, 14}, .draw = draw_beam};
const debug_panel board_panel = {"Board", {46, 7}, .draw = draw_board};
