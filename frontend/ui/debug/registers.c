/* The registers of the 1802 and of CHIP-8. What changed since the last stop is amber; a click
 * starts a `set`, or shows the memory that a register points at. */
#include "frontend/sdl/window.h"

enum { SPRITE_ROWS = 15, MOST_CALLS = 24 };

static SDL_Rect draw_value(window *w, SDL_Rect row, const char *name, int digits, uint32_t value,
                           uint32_t old) {
    ui_state *ui = &w->ui;
    const bool changed = value != old && !debugger_is_running(view_engine(w));
    SDL_Rect field = row;
    row = ui_text(ui, row, COLOUR_DIM, "%s ", name);
    row = ui_text(ui, row, changed ? COLOUR_AMBER : COLOUR_TEXT, "%0*X", digits, value);
    field.w -= row.w;
    if (ui_hovers(ui, field))
        snprintf(w->view.hint, sizeof w->view.hint,
                 "%s is %u in decimal, and was %0*X at the previous stop. Click to change it", name,
                 value, digits, old);
    if (ui_take_click(ui, field)) {
        console_suggest(&w->view, "set %s = ", name);
        if (digits == 4)
            memory_show(&w->view, (uint16_t)value);
    }
    cut_left(&row, ui->font.width);
    return row;
}

static SDL_Rect draw_badge(ui_state *ui, SDL_Rect row, const char *letter, bool shown,
                           uint32_t colour) {
    const SDL_Rect badge = cut_left(&row, 3 * ui->font.width / 2);
    if (shown) {
        ui_fill(ui, inset(badge, 0, 1), colour);
        ui_text_centred(ui, badge, COLOUR_BACK, letter);
    }
    return row;
}

void draw_cpu_registers(window *w, SDL_Rect area) {
    ui_state *ui = &w->ui;
    const cdp1802 *cpu = &session_machine(w->session)->cpu;
    const cdp1802 *old = &w->view.before.cpu;
    const int32_t line = ui->font.height;
    area = view_panel(w, area, "CDP1802", "", false);
    SDL_Rect row = cut_top(&area, line + line / 4);
    const struct {
        const char *name;
        int digits;
        uint32_t value, old;
    } small[] = {{"D", 2, cpu->d, old->d}, {"DF", 1, cpu->df, old->df}, {"P", 1, cpu->p, old->p},
                 {"X", 1, cpu->x, old->x}, {"T", 2, cpu->t, old->t},    {"IE", 1, cpu->ie, old->ie},
                 {"Q", 1, cpu->q, old->q}};
    for (size_t i = 0; i < COUNT_OF(small); i++) {
        row = draw_value(w, row, small[i].name, small[i].digits, small[i].value, small[i].old);
        cut_left(&row, 3 * ui->font.width / 2);
    }
    for (int32_t n = 0; n < 16; n++) {
        row = (SDL_Rect){area.x + n / 8 * (area.w / 2 + ui->font.width), area.y + n % 8 * line,
                         area.w / 2, line};
        const char name[] = {'R', "0123456789ABCDEF"[n], '\0'};
        row = draw_value(w, row, name, 4, cpu->r[n], old->r[n]);
        row = draw_badge(ui, row, "P", cpu->p == n, COLOUR_GREEN);
        row = draw_badge(ui, row, "X", cpu->x == n, COLOUR_VIOLET);
        if (w->view.place.in_chip8 || n < 3)
            ui_text(ui, row, COLOUR_DIM, " %s", chip8_role((uint32_t)n));
    }
}

/* The rows that the current instruction draws are bright. */
static void draw_sprite(window *w, SDL_Rect area) {
    ui_state *ui = &w->ui;
    const vip *machine = session_machine(w->session);
    const uint16_t word = chip8_word(machine, w->view.place.chip8_pc);
    const int32_t drawn = word >> 12 == 0xD ? word & 15 : SPRITE_ROWS;
    ui_text_centred(ui, cut_bottom(&area, ui->font.height), COLOUR_DIM, "at I");
    const int32_t size = MAX_OF(MIN_OF(area.w / 8, area.h / SPRITE_ROWS), 1);
    area = centred(area, 8 * size, SPRITE_ROWS * size);
    ui_fill(ui, area, 0);
    for (int32_t dot = 0; dot < 8 * SPRITE_ROWS; dot++)
        if (vip_stored(machine, (uint16_t)(machine->cpu.r[CHIP8_R_I] + dot / 8)) << dot % 8 & 0x80)
            ui_fill(ui, (SDL_Rect){area.x + dot % 8 * size, area.y + dot / 8 * size, size, size},
                    dot / 8 < drawn ? COLOUR_TEXT : COLOUR_FAINT);
}

static void draw_calls(window *w, SDL_Rect area) {
    uint16_t returns[MOST_CALLS];
    const size_t depth = chip8_call_stack(session_machine(w->session), w->view.place.chip8_stack,
                                          returns, MOST_CALLS);
    SDL_Rect row = ui_text(&w->ui, area, COLOUR_DIM, depth ? "Called from" : "Not in a call");
    for (size_t i = 0; i < depth; i++)
        row = ui_text(&w->ui, row, COLOUR_TEXT, " %03X", (uint16_t)(returns[i] - 2));
}

void draw_chip8_registers(window *w, SDL_Rect area) {
    ui_state *ui = &w->ui;
    const debug_view *view = &w->view;
    const vip *machine = session_machine(w->session);
    const int32_t line = ui->font.height;
    area = view_panel(w, area, "CHIP-8",
                      view->place.in_chip8          ? ""
                      : view->place.view.recognised ? "not started yet"
                                                    : "no interpreter",
                      false);
    if (!view->place.in_chip8)
        return;
    draw_sprite(w, cut_right(&area, 8 * ui->font.width));
    const SDL_Rect grid = cut_top(&area, 4 * line + line / 3);
    for (int32_t x = 0; x < 16; x++)
        draw_value(
            w, (SDL_Rect){grid.x + x % 4 * (grid.w / 4), grid.y + x / 4 * line, grid.w / 4, line},
            (const char[]){'V', "0123456789ABCDEF"[x], '\0'}, 2,
            chip8_register(machine, (uint32_t)x), view->before.v[x]);
    SDL_Rect row = cut_top(&area, line + line / 3);
    const uint16_t *r = machine->cpu.r;
    const uint16_t *old = view->before.cpu.r;
    draw_value(w, cut_left(&row, grid.w / 4), "I", 4, r[CHIP8_R_I], old[CHIP8_R_I]);
    draw_value(w, cut_left(&row, grid.w / 4), "DT", 2, r[CHIP8_R_TIMERS] >> 8,
               old[CHIP8_R_TIMERS] >> 8);
    draw_value(w, row, "ST", 2, r[CHIP8_R_TIMERS] & 0xFF, old[CHIP8_R_TIMERS] & 0xFF);
    draw_calls(w, area);
}
