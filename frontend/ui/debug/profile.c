/* Where the program's cycles go. While this shows, the code has its heat beside it. */
#include <inttypes.h>

#include "frontend/ui/debug/panel.h"
#include "frontend/ui/widgets/button.h"
#include "frontend/ui/widgets/tabs.h"

enum { FIGURE_COLUMNS = 30 };

typedef struct {
    scroll_bar bar;
    size_t tab;
} profile_state;

static double percent_of(uint64_t part, uint64_t whole) {
    return 100.0 * (double)part / (double)MAX_OF(whole, 1);
}

static void draw_row(const panel_frame *frame, ui_rect area, profile_table table,
                     const profile_row *row, debug_request *asked) {
    ui_state *ui = frame->ui;
    const uint64_t whole = cost_of_program(&frame->scene->profile->closed->total);
    const uint64_t own = cost_of_program(&row->cost);
    const uint64_t *cycles = row->cost.cycles;
    const debug_request showing = {WISH_CODE, (uint16_t)row->address,
                                   .is_chip8 = table != BY_ROUTINE};
    if (row->address >= 0 && ui_take_click(ui, area))
        *asked = showing;
    if (row->address >= 0 && ui_take_right_click(ui, area)) {
        offer(frame, "Show the code", NULL, showing);
        offer(frame, "Time it: least, mean and most", NULL,
              commanding("stopwatch $%X", (unsigned)row->address));
    }
    if (ui_hovers(ui, area))
        PRINT_TO(asked->hint,
                 "%.40s: %" PRIu64 " cycles of work and %" PRIu64
                 " of waiting, without what it calls; %" PRIu64 " more went to interrupts and DMA",
                 row->name, cycles[COST_OWN], cycles[COST_WAIT],
                 cycles[COST_INTERRUPT] + cycles[COST_DMA]);
    ui_rect bar = inset(area, 0, 1);
    ui_tint(ui, cut_left(&bar, (int32_t)(area.w * percent_of(cycles[COST_OWN], whole) / 100)),
            use_colours[USE_FETCH], 110);
    ui_tint(ui, cut_left(&bar, (int32_t)(area.w * percent_of(cycles[COST_WAIT], whole) / 100)),
            use_colours[USE_IDLE], 160);
    ui_text(ui, cut_right(&area, FIGURE_COLUMNS * ui->font.width), COLOUR_TEXT,
            "%9" PRIu64 " %8.1f%% %8.0f%%", row->cost.count, percent_of(own, whole),
            percent_of(cycles[COST_WAIT], own));
    if (table == BY_ADDRESS && row->address >= 0)
        area = ui_text(ui, area, COLOUR_DIM, "%04X ", (unsigned)row->address);
    ui_text(ui, area, COLOUR_TEXT, "%s", row->name);
}

static profile_table choose_table(const panel_frame *frame, ui_rect row) {
    static const profile_table tables[] = {BY_SUBROUTINE, BY_ADDRESS, BY_OPCODE, BY_ROUTINE};
    static const char *const titles[] = {"Routines", "Instructions", "Opcodes", "1802"};
    profile_state *state = frame->state;
    const size_t chosen = tabs_draw(frame->ui, &row, titles, COUNT_OF(titles), state->tab);
    if (chosen < COUNT_OF(titles))
        *state = (profile_state){.tab = chosen};
    return tables[state->tab];
}

static debug_request draw(const panel_frame *frame) {
    ui_state *ui = frame->ui;
    profile_state *state = frame->state;
    const live_profile *live = frame->scene->profile;
    const int32_t line = ui->font.height;
    debug_request asked = {0};
    ui_rect area = frame->area;
    ui_rect heading = frame->heading;
    if (!live)
        return asked;
    ui_rect button = inset(cut_right(&heading, 7 * ui->font.width), 0, 1);
    asked.wish = button_draw(ui, &button, "Clear", false) ? WISH_NEW_PROFILE : WISH_NOTHING;
    ui_text(ui, heading, COLOUR_DIM, "the last %.1f seconds",
            (double)(live->to - live->from) / VIP_CYCLES_PER_SECOND);
    const bool has_chip8 = live->closed->view.recognised;
    const profile_table table =
        has_chip8 ? choose_table(frame, cut_top(&area, line + line / 4)) : BY_ROUTINE;
    const profile_rows *rows = &live->summary.tables[table];
    ui_rect titles = cut_top(&area, line);
    if (ui_hovers(ui, titles))
        PRINT_TO(asked.hint, "Time is the share of the program's work and waiting. Waiting is the "
                             "part of that spent idle, as a draw is until the display");
    cut_right(&titles, ui->font.width);
    ui_text(ui, cut_right(&titles, FIGURE_COLUMNS * ui->font.width), COLOUR_DIM, "%9s %9s %9s",
            table == BY_SUBROUTINE ? "calls" : "run", "time", "waiting");
    ui_text(ui, titles, COLOUR_DIM, "%s",
            live->to > live->from ? "costliest first; right-click to time"
                                  : WITH_HOST_KEYS(frame->ui, "F5 runs the program"));
    state->bar.first += ui_take_wheel(ui, area);
    scroll_bar_draw(&state->bar, ui, cut_right(&area, ui->font.width), area.h / line,
                    (int32_t)rows->count);
    for (size_t i = (size_t)state->bar.first; i < rows->count && area.h >= line; i++)
        draw_row(frame, cut_top(&area, line), table, &rows->items[i], &asked);
    return asked;
}

const debug_panel profile_panel = {"Profile", {52, 8}, draw, .state_size = sizeof(profile_state)};
