/* Opening and closing the view, keeping it up to date, and its layout. */
#include "frontend/sdl/placement.h"
#include "frontend/sdl/window.h"

enum { LEFT_COLUMNS = 50, MAP_COLUMNS = 28, MEMORY_COLUMNS = 56, TWO_LISTINGS_COLUMNS = 72 };
enum { USUAL_CELL_WIDTH = 8 };

/* The columns and rows of text that the two layouts are made for. */
static const SDL_Point WIDE = {160, 45}, TALL = {106, 80};

debugger *view_engine(const window *w) {
    return w->session->debugging.engine;
}

static void on_engine_line(void *context, debug_channel channel, const char *line) {
    static const uint32_t colours[] = {
        [DEBUG_OUTPUT] = COLOUR_TEXT, [DEBUG_STATUS] = COLOUR_DIM, [DEBUG_WARNING] = COLOUR_AMBER};
    window *w = context;
    /* The listings show the instructions that a stop reports on its indented lines. */
    if (channel != DEBUG_STATUS || line[0] != ' ')
        console_print(&w->view.console, colours[channel], line);
    if (channel == DEBUG_WARNING && !w->view.open)
        report(REPORT_WARNING, "%s", line);
    w->stale = true;
}

void view_command(window *w, const char *format, ...) {
    char line[DEBUG_MAX_LINE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    vip_error error;
    if (!debugger_command(view_engine(w), line, &error))
        console_print(&w->view.console, COLOUR_RED, error.text);
    w->leaving |= view_engine(w)->wants_to_quit;
    w->stale = true;
}

static SDL_Point usual_size(SDL_Point characters) {
    return (SDL_Point){characters.x * USUAL_CELL_WIDTH, characters.y * 2 * USUAL_CELL_WIDTH};
}

void view_open(window *w) {
    debug_view *view = &w->view;
    session *s = w->session;
    debugger *d = session_debugger(s);
    s->debugging.speaker = on_engine_line;
    s->debugging.speaker_context = w;
    holders_release_all(&w->holders, s);
    view->open = true;
    view->seen_changes = UINT64_MAX;
    view->chip8_level = chip8_recognise(session_machine(s)).recognised;
    view->focus = view->chip8_level ? FOCUS_CHIP8 : FOCUS_1802;
    if (view->console.line_count == 0) {
        console_print(&view->console, COLOUR_DIM,
                      "Type a command, or 'help'. Tab moves the focus.");
        memory_show(view, chip8_recognise(session_machine(s)).program);
    }
    if (debugger_is_running(d))
        debugger_stop(d, NULL);
    placement_grow(w->handle, usual_size(WIDE), usual_size(TALL));
}

void view_close(window *w) {
    w->view.open = false;
    w->session->keys.held_keys = 0;
    view_command(w, "continue");
}

static void refresh(window *w) {
    debug_view *view = &w->view;
    debugger *d = view_engine(w);
    const vip *machine = debugger_machine(d);
    if (view->seen_clock == machine->clock && view->seen_changes == d->changes)
        return;
    view->seen_clock = machine->clock;
    view->seen_changes = d->changes;
    view->place = past_place(d->timeline);
    view->chip8_level &= view->place.view.recognised;
    if (!debugger_is_running(d)) {
        view->before = view->now;
        view->now = (register_values){.cpu = machine->cpu, .clock = machine->clock};
        for (uint32_t x = 0; x < 16; x++)
            view->now.v[x] = chip8_register(machine, x);
    }
    const uint64_t now = machine->clock;
    recent_record(d->timeline, now - MIN_OF(now, 2 * CDP1861_FRAME_CYCLES),
                  now + CDP1861_FRAME_CYCLES - machine->video.beam, &view->records);
    view->past_records = view->records.count;
    while (view->past_records > 0 && view->records.items[view->past_records - 1].clock >= now)
        view->past_records--;
    const uint16_t chip8_pc =
        view->place.in_chip8 ? view->place.chip8_pc : view->place.view.program;
    view->listings[FOCUS_CHIP8].cursor = chip8_pc;
    view->listings[FOCUS_1802].cursor = view->place.pc;
    view->listings[FOCUS_CHIP8].must_show = view->listings[FOCUS_1802].must_show = true;
}

SDL_Rect view_panel(window *w, SDL_Rect area, const char *title, const char *subtitle,
                    bool focused) {
    ui_state *ui = &w->ui;
    const int32_t gap = MAX_OF(ui->font.width / 4, 1);
    area = inset(area, gap, gap);
    ui_fill(ui, area, COLOUR_PANEL);
    if (focused)
        ui_outline(ui, area, COLOUR_SELECTED);
    area = inset(area, ui->font.width - gap, gap);
    const SDL_Rect rest =
        ui_text(ui, cut_top(&area, ui->font.height + gap), COLOUR_ACCENT, "%s  ", title);
    ui_text(ui, rest, COLOUR_DIM, "%s", subtitle);
    return area;
}

static void draw_left_column(window *w, SDL_Rect area) {
    const int32_t line = w->ui.font.height;
    draw_beam_picture(w, cut_top(&area, 13 * line + 3 * line / 4));
    draw_cpu_registers(w, cut_top(&area, 11 * line + line / 4));
    draw_board(w, cut_bottom(&area, 7 * line));
    draw_chip8_registers(w, area);
}

static void draw_listings(window *w, SDL_Rect area) {
    const bool side_by_side = area.w >= TWO_LISTINGS_COLUMNS * w->ui.font.width;
    draw_listing(w, side_by_side ? cut_left(&area, area.w * 54 / 100) : cut_top(&area, area.h / 2),
                 FOCUS_CHIP8);
    draw_listing(w, area, FOCUS_1802);
}

static void draw_wide(window *w, SDL_Rect area) {
    const int32_t line = w->ui.font.height;
    const int32_t cell = w->ui.font.width;
    draw_left_column(w, cut_left(&area, LEFT_COLUMNS * cell));
    SDL_Rect bottom = cut_bottom(&area, MAX_OF(area.h / 4, 9 * line + 3 * line / 4));
    draw_memory(w, cut_left(&bottom, MEMORY_COLUMNS * cell));
    draw_console(w, bottom);
    SDL_Rect explanation = cut_bottom(&area, 3 * line / 2);
    draw_budget(w, cut_right(&explanation, MAP_COLUMNS * cell));
    draw_cycle_map(w, cut_right(&area, MAP_COLUMNS * cell));
    draw_pins(w, cut_bottom(&area, 12 * line + line / 4));
    draw_listings(w, area);
    draw_explanation(w, explanation);
}

static void draw_tall(window *w, SDL_Rect area) {
    const int32_t line = w->ui.font.height;
    const int32_t cell = w->ui.font.width;
    SDL_Rect top = cut_top(&area, 42 * line);
    draw_left_column(w, cut_left(&top, LEFT_COLUMNS * cell));
    draw_listings(w, top);
    const SDL_Rect explanation = cut_top(&area, 3 * line / 2);
    SDL_Rect map = cut_right(&area, MAP_COLUMNS * cell);
    draw_budget(w, cut_bottom(&map, 3 * line / 2));
    draw_cycle_map(w, map);
    draw_pins(w, cut_top(&area, 12 * line + line / 4));
    draw_memory(w, cut_top(&area, area.h / 2));
    draw_console(w, area);
    draw_explanation(w, explanation);
}

static int32_t cell_width_for(SDL_Point characters, SDL_Rect bounds) {
    return MIN_OF(bounds.w / characters.x, bounds.h / characters.y / 2);
}

/* Whichever layout allows the larger text is used. */
static bool is_tall(SDL_Rect bounds) {
    return cell_width_for(TALL, bounds) > cell_width_for(WIDE, bounds);
}

void view_fit_font(ui_state *ui) {
    const SDL_Point characters = is_tall(ui->bounds) ? TALL : WIDE;
    font_fit(&ui->font, ui->bounds.w / characters.x, ui->bounds.h / characters.y);
}

void view_draw(window *w, SDL_Rect area) {
    const int32_t toolbar_row = 7 * w->ui.font.height / 4;
    refresh(w);
    w->view.hint[0] = '\0';
    const SDL_Rect first_row = cut_top(&area, toolbar_row);
    draw_toolbar(w, first_row,
                 cut_top(&area, area.w < WIDE.x * w->ui.font.width ? toolbar_row : 0));
    if (is_tall(w->ui.bounds))
        draw_tall(w, area);
    else
        draw_wide(w, area);
}
