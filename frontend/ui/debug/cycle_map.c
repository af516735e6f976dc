/* A frame's 14 by 262 cycles, in two columns, coloured by what the CPU does in each. Ahead of the
 * beam it is dimmed, and shows the known future or else the last frame. */
#include "frontend/ui/debug/panel.h"

enum { HALF = CDP1861_LINES / 2, MARKS = 3, COLUMN_CELLS = CDP1861_LINE_CYCLES + MARKS };

static const uint32_t HANDLER_EXECUTE = 0x9A6A26;
static const uint32_t mark_colours[MARKS] = {COLOUR_RED, COLOUR_VIOLET, COLOUR_TEXT};

static uint32_t colour_of(const cycle_record *record, bool ahead) {
    const uint32_t colour = record->cost != COST_INTERRUPT || record->use > USE_EXECUTE
                                ? use_colours[record->use]
                            : record->use == USE_FETCH ? HANDLER_COLOUR
                                                       : HANDLER_EXECUTE;
    return ahead ? (colour >> 1 & 0x7F7F7F) : colour;
}

typedef struct {
    ui_rect area;
    int32_t width, height; /* of a cycle */
} map_grid;

static ui_rect cell_of(const map_grid *grid, uint32_t beam) {
    const int32_t line = (int32_t)beam / CDP1861_LINE_CYCLES;
    const int32_t column = line / HALF * (COLUMN_CELLS + 1) + (int32_t)beam % CDP1861_LINE_CYCLES;
    return (ui_rect){grid->area.x + column * grid->width, grid->area.y + line % HALF * grid->height,
                     grid->width, grid->height};
}

static debug_request draw_cycles(const panel_frame *frame, const map_grid *grid) {
    const ui_state *ui = frame->ui;
    const debug_scene *scene = frame->scene;
    const uint32_t now = scene->machine->video.beam;
    const bool running = debugger_is_running(scene->engine);
    debug_request asked = {0};
    const cycle_record *map[CDP1861_FRAME_CYCLES] = {0};
    for (size_t i = 0; i < scene->records.count; i++) {
        const cycle_record *record = &scene->records.items[i];
        if (i >= scene->past_records && record->beam < now)
            break;
        map[record->beam] = record;
        if (record->beam % CDP1861_LINE_CYCLES == 0) /* a resynchronising line has no cycle 1 */
            map[record->beam + 1] = NULL;
    }
    for (uint32_t beam = 0; beam < CDP1861_FRAME_CYCLES; beam++) {
        const cycle_record *record = map[beam];
        const ui_rect cell = cell_of(grid, beam);
        ui_fill(ui, cell, record ? colour_of(record, beam >= now && !running) : COLOUR_BACK);
        if (!record)
            continue;
        const bool marks[MARKS] = {record->requests & CDP1802_INTERRUPT, record->flags & 1,
                                   record->q};
        for (int32_t i = 0; i < MARKS && beam % CDP1861_LINE_CYCLES == CDP1861_LINE_CYCLES - 1; i++)
            if (marks[i])
                ui_fill(ui,
                        (ui_rect){cell.x + (i + 1) * cell.w + cell.w / 3, cell.y,
                                  cell.w - cell.w / 3, cell.h},
                        mark_colours[i]);
        if (ui_hovers(ui, cell))
            point_at_cycle(frame, record, cell, &asked);
    }
    if (!running)
        ui_outline(ui, inset(cell_of(grid, now), -2, -2), 0xFFFFFF);
    return asked;
}

static void draw_key(const ui_state *ui, ui_rect *row, uint32_t colour, const char *label) {
    ui_fill(ui, centred(cut_left(row, ui->font.width), ui->font.width, ui->font.width), colour);
    cut_left(row, ui->font.width / 2);
    *row = ui_text(ui, *row, COLOUR_DIM, "%s ", label);
}

static void draw_legend(const ui_state *ui, ui_rect area) {
    ui_rect row = cut_top(&area, ui->font.height);
    draw_key(ui, &row, use_colours[USE_FETCH], "fetch");
    draw_key(ui, &row, use_colours[USE_EXECUTE], "execute");
    draw_key(ui, &row, use_colours[USE_IDLE], "idle");
    row = cut_top(&area, ui->font.height);
    draw_key(ui, &row, use_colours[USE_INTERRUPT], "S3");
    draw_key(ui, &row, HANDLER_COLOUR, "interrupt");
    draw_key(ui, &row, use_colours[USE_DMA], "DMA");
    row = ui_text(ui, area, COLOUR_DIM, "Beside: ");
    ui_text(ui, ui_text(ui, ui_text(ui, row, mark_colours[0], "INT "), mark_colours[1], "EF1 "),
            mark_colours[2], "Q");
}

static debug_request draw(const panel_frame *frame) {
    const ui_state *ui = frame->ui;
    ui_rect area = frame->area;
    ui_text(ui, frame->heading, COLOUR_DIM, "0-130    131-261");
    const ui_rect budget = cut_bottom(&area, 5 * ui->font.height / 4);
    draw_legend(ui, cut_bottom(&area, 3 * ui->font.height));
    map_grid grid = {.width = MAX_OF(area.w / (2 * COLUMN_CELLS + 1), 1),
                     .height = MAX_OF(area.h / HALF, 1)};
    grid.area = centred(area, (2 * COLUMN_CELLS + 1) * grid.width, HALF * grid.height);
    debug_request asked = draw_cycles(frame, &grid);
    budget_draw(ui, budget, frame->scene, &asked);
    return asked;
}

const debug_panel cycles_panel = {"Cycles", {28, 15}, .draw = draw};
