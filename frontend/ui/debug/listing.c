/* The two listings. They are disassembled from memory at every drawing, so they are never stale. */
#include "frontend/sdl/window.h"
#include "vip/timing/probe.h"

enum { PAGE_ROWS = 12, CONTEXT_ROWS = 4, LOOK_BACK = 12 };

typedef struct {
    window *w;
    debugger *d;
    const vip *machine;
    view_focus which;
    asm_language language;
    listing_state *state;
} listing;

static listing listing_of(window *w, view_focus which) {
    debugger *d = view_engine(w);
    return (listing){w,
                     d,
                     debugger_machine(d),
                     which,
                     which == FOCUS_CHIP8 ? w->view.place.view.language : LANGUAGE_1802,
                     &w->view.listings[which]};
}

static uint16_t address_after(const listing *l, uint16_t address) {
    const uint8_t bytes[DISASM_MAX_BYTES] = {vip_stored(l->machine, address)};
    const uint16_t next = (uint16_t)(address + disasm(l->language, address, bytes).length);
    /* An instruction cannot run across a label, or across the one that the machine is at. */
    for (uint16_t at = (uint16_t)(address + 1); at != next; at++)
        if (at == l->state->cursor || names_label(&l->d->names, l->machine, at))
            return at;
    return next;
}

/* 1802 code cannot be read backwards, but reading forwards falls into step after a few bytes. */
static uint16_t address_before(const listing *l, uint16_t address) {
    for (uint16_t back = l->which == FOCUS_CHIP8 ? 2 : LOOK_BACK; back > 1; back--) {
        uint16_t at = (uint16_t)(address - MIN_OF(back, MAX_OF(address, 1)));
        while ((uint16_t)(address - address_after(l, at) - 1) < LOOK_BACK)
            at = address_after(l, at);
        if (address_after(l, at) == address)
            return at;
    }
    return (uint16_t)(address - 1);
}

static uint16_t moved(const listing *l, uint16_t address, int32_t rows) {
    for (; rows > 0; rows--)
        address = address_after(l, address);
    for (; rows < 0 && address > 0; rows++)
        address = address_before(l, address);
    return address;
}

void listing_toggle_breakpoint(window *w, view_focus which, uint16_t address) {
    const debug_stop *stop = stops_find(
        &view_engine(w)->stops, which == FOCUS_CHIP8 ? STOP_AT_CHIP8 : STOP_AT_1802, address);
    if (stop)
        view_command(w, "delete %u", stop->number);
    else
        view_command(w, "%s $%X", which == FOCUS_CHIP8 ? "cbreak" : "break", address);
}

void listing_key(window *w, view_focus which, SDL_Keycode key) {
    const listing l = listing_of(w, which);
    const int32_t rows = key == SDLK_DOWN       ? 1
                         : key == SDLK_UP       ? -1
                         : key == SDLK_PAGEDOWN ? PAGE_ROWS
                         : key == SDLK_PAGEUP   ? -PAGE_ROWS
                                                : 0;
    l.state->cursor = moved(&l, l.state->cursor, rows);
    l.state->must_show = true;
    if (key == SDLK_HOME)
        l.state->cursor = which == FOCUS_CHIP8 ? w->view.place.chip8_pc : w->view.place.pc;
    if (key == SDLK_RETURN)
        console_suggest(&w->view, "%s $%04X ", which == FOCUS_CHIP8 ? "casm" : "asm",
                        l.state->cursor);
}

static bool shows_cursor(const listing *l, int32_t rows) {
    uint16_t at = l->state->top;
    for (int32_t row = 0; row < rows - 2; row++, at = address_after(l, at)) {
        row += names_label(&l->d->names, l->machine, at) != NULL;
        if (at == l->state->cursor)
            return row < rows - 2;
    }
    return false;
}

/* Measured there and then, on a copy of the machine with its registers as they are. */
static void draw_cost(const listing *l, SDL_Rect area, uint16_t address) {
    debug_view *view = &l->w->view;
    const uint16_t word = chip8_word(l->machine, address);
    if (!view->place.in_chip8 || word == 0 || !chip8_decode(word, l->language))
        return;
    const probe_result cost =
        probe_in_place(l->machine, &view->place.view, address, view->place.chip8_stack);
    char text[16];
    snprintf(text, sizeof text, cost.finished ? "%u%s" : "...", cost.total,
             cost.waited ? "+" : " ");
    ui_text(&l->w->ui, area, cost.total > 200 ? COLOUR_AMBER : COLOUR_DIM, "%5s", text);
    if (ui_hovers(&l->w->ui, area))
        snprintf(view->hint, sizeof view->hint,
                 "Its cycles with the registers as they are now; + means that it also waits for "
                 "the display");
}

static void draw_instruction(const listing *l, SDL_Rect row, uint16_t address) {
    ui_state *ui = &l->w->ui;
    debug_view *view = &l->w->view;
    const bool chip8 = l->which == FOCUS_CHIP8;
    const bool current =
        chip8 ? view->place.in_chip8 && address == view->place.chip8_pc : address == view->place.pc;
    if (current)
        ui_fill(ui, row, COLOUR_SELECTED);
    if (address == l->state->cursor && !current)
        ui_fill(ui, row, COLOUR_RAISED);
    const SDL_Point dot = {row.x + ui->font.width * 3 / 4, row.y + row.h / 2};
    if (stops_find(&l->d->stops, chip8 ? STOP_AT_CHIP8 : STOP_AT_1802, address))
        ui_disc(ui, dot, ui->font.width * 5 / 8, COLOUR_RED);
    else if (ui_hovers(ui, row))
        ui_disc(ui, dot, ui->font.width * 5 / 8, COLOUR_FAINT);
    if (ui_take_click(ui, row)) {
        listing_toggle_breakpoint(l->w, l->which, address);
        l->state->cursor = address;
    }
    const disasm_line line = names_disasm(&l->d->names, l->machine, l->language, address);
    if (chip8)
        draw_cost(l, cut_right(&row, 5 * ui->font.width), address);
    row = ui_text(ui, row, current ? COLOUR_TEXT : COLOUR_DIM, "  %04X ", address);
    row = ui_text(ui, row, current ? COLOUR_DIM : COLOUR_FAINT, "%-*s ", chip8 ? 4 : 8, line.hex);
    row = ui_text(ui, row, COLOUR_VIOLET, "%-5.5s", line.text);
    ui_text(ui, row, COLOUR_TEXT, "%s", line.text + MIN_OF(strlen(line.text), 5));
}

static void draw_rows(const listing *l, SDL_Rect area) {
    ui_state *ui = &l->w->ui;
    listing_state *state = l->state;
    if (state->must_show && !shows_cursor(l, area.h / ui->font.height))
        state->top = moved(l, state->cursor, -CONTEXT_ROWS);
    state->must_show = false;
    state->top = moved(l, state->top, 3 * ui_take_wheel(ui, area));
    for (uint16_t at = state->top; area.h >= ui->font.height; at = address_after(l, at)) {
        const symbol *label = names_label(&l->d->names, l->machine, at);
        if (label) {
            const SDL_Rect row = cut_top(&area, ui->font.height);
            const char *local = strchr(label->name, '.');
            ui_text(ui, row, local ? COLOUR_DIM : COLOUR_GREEN,
                    "  %s:", local ? local : label->name);
            if (ui_hovers(ui, row) && label->note[0])
                snprintf(l->w->view.hint, sizeof l->w->view.hint, "%s: %s", label->name,
                         label->note);
        }
        if (area.h >= ui->font.height)
            draw_instruction(l, cut_top(&area, ui->font.height), at);
    }
}

static const char *routine_name(const listing *l, uint16_t address) {
    const symbol *routine = names_routine(&l->d->names, l->machine, address);
    return routine ? routine->name : NULL;
}

void draw_listing(window *w, SDL_Rect area, view_focus which) {
    debug_view *view = &w->view;
    const debug_place *place = &view->place;
    const listing l = listing_of(w, which);
    const bool usable = which == FOCUS_1802 || place->view.recognised;
    if (usable && w->ui.clicked && ui_hovers(&w->ui, area)) {
        view->focus = which;
        view->chip8_level = which == FOCUS_CHIP8;
    }
    char subtitle[96] = "";
    const uint16_t handler = chip8_handler(l.machine, chip8_word(l.machine, place->chip8_pc));
    const char *name = routine_name(&l, which == FOCUS_1802 ? place->pc : handler);
    if (which == FOCUS_1802 && name)
        snprintf(subtitle, sizeof subtitle, "in %s", name);
    else if (which == FOCUS_CHIP8 && place->in_chip8)
        snprintf(subtitle, sizeof subtitle, "runs %s%s%04X", name ? name : "", name ? " at " : "",
                 handler);
    const char *title = which == FOCUS_1802             ? "1802"
                        : l.language == LANGUAGE_CHIP8X ? "CHIP-8X"
                                                        : "CHIP-8";
    area = view_panel(w, area, title, subtitle, view->focus == which);
    if (usable)
        draw_rows(&l, area);
    else
        ui_paragraph(
            &w->ui, area, COLOUR_DIM,
            "No CHIP-8 interpreter is recognised at 0000. The 1802 listing shows what runs.", true);
}

void draw_explanation(window *w, SDL_Rect area) {
    ui_state *ui = &w->ui;
    const debugger *d = view_engine(w);
    const symbol *routine = names_routine(&d->names, debugger_machine(d), w->view.place.pc);
    SDL_Rect row = centred(area, area.w - 2 * ui->font.width, ui->font.height);
    if (w->view.hint[0]) {
        ui_text(ui, row, COLOUR_AMBER, "%s", w->view.hint);
    } else if (routine) {
        row = ui_text(ui, row, COLOUR_GREEN, "%s  ", routine->name);
        ui_text(ui, row, COLOUR_TEXT, "%s", routine->note);
    }
}
