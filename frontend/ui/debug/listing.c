/* The two listings. They are disassembled from memory at every drawing, so they are never stale. */
#include <string.h>

#include "frontend/ui/debug/panel.h"
#include "vip/timing/probe.h"

enum { PAGE_ROWS = 12, CONTEXT_ROWS = 4, LOOK_BACK = 12 };

typedef struct {
    uint16_t top, cursor;
    bool must_show;
    uint64_t stamp; /* of the scene that the cursor last followed */
} listing_state;

typedef struct {
    listing_state *state;
    const debugger *d;
    const vip *machine;
    const debug_place *place;
    bool chip8;
    asm_language language;
} listing;

static listing listing_of(listing_state *state, const debug_scene *scene, bool chip8) {
    const debug_place *place = &scene->place;
    if (state->stamp != scene->stamp) {
        state->cursor = !chip8            ? place->pc
                        : place->in_chip8 ? place->chip8_pc
                                          : place->view.program;
        state->must_show = true;
        state->stamp = scene->stamp;
    }
    return (listing){state, scene->engine, scene->machine,
                     place, chip8,         chip8 ? place->view.language : LANGUAGE_1802};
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
    for (uint16_t back = l->chip8 ? 2 : LOOK_BACK; back > 1; back--) {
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

static const debug_stop *stop_at(const listing *l, uint16_t address) {
    return stops_find(&l->d->stops, l->chip8 ? STOP_AT_CHIP8 : STOP_AT_1802, address);
}

static void toggle_breakpoint(const listing *l, debug_request *asked) {
    const debug_stop *stop = stop_at(l, l->state->cursor);
    if (stop)
        PRINT_TO(asked->command, "delete %u", stop->number);
    else
        PRINT_TO(asked->command, "%s $%X", l->chip8 ? "cbreak" : "break", l->state->cursor);
}

static debug_request take_key(listing l, ui_key key) {
    debug_request asked = {0};
    uint16_t *cursor = &l.state->cursor;
    l.state->must_show |= key.code != KEY_F(9);
    if (key.code == KEY_F(9) && !key.repeated)
        toggle_breakpoint(&l, &asked);
    switch (key.code) {
    case KEY_UP: *cursor = moved(&l, *cursor, -1); break;
    case KEY_DOWN: *cursor = moved(&l, *cursor, 1); break;
    case KEY_PAGE_UP: *cursor = moved(&l, *cursor, -PAGE_ROWS); break;
    case KEY_PAGE_DOWN: *cursor = moved(&l, *cursor, PAGE_ROWS); break;
    case KEY_HOME: *cursor = l.chip8 ? l.place->chip8_pc : l.place->pc; break;
    case KEY_ENTER:
        PRINT_TO(asked.suggestion, "%s $%04X ", l.chip8 ? "casm" : "asm", *cursor);
        break;
    default: break;
    }
    return asked;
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
static void draw_cost(const listing *l, const ui_state *ui, ui_rect area, uint16_t address,
                      debug_request *asked) {
    const uint16_t word = chip8_word(l->machine, address);
    if (!l->place->in_chip8 || word == 0 || !chip8_decode(word, l->language))
        return;
    const probe_result cost =
        probe_in_place(l->machine, &l->place->view, address, l->place->chip8_stack);
    char text[16];
    PRINT_TO(text, cost.finished ? "%u%s" : "...", cost.total, cost.waited ? "+" : " ");
    ui_text(ui, area, cost.total > 200 ? COLOUR_AMBER : COLOUR_DIM, "%5s", text);
    if (ui_hovers(ui, area))
        PRINT_TO(asked->hint,
                 "Its cycles with the registers as they are now; + means that it also waits for "
                 "the display");
}

static void draw_instruction(const listing *l, ui_state *ui, ui_rect row, uint16_t address,
                             debug_request *asked) {
    const bool chip8 = l->chip8;
    const bool current =
        chip8 ? l->place->in_chip8 && address == l->place->chip8_pc : address == l->place->pc;
    if (current)
        ui_fill(ui, row, COLOUR_SELECTED);
    if (address == l->state->cursor && !current)
        ui_fill(ui, row, COLOUR_RAISED);
    const ui_point dot = {row.x + ui->font.width * 3 / 4, row.y + row.h / 2};
    if (stop_at(l, address))
        ui_disc(ui, dot, ui->font.width * 5 / 8, COLOUR_RED);
    else if (ui_hovers(ui, row))
        ui_disc(ui, dot, ui->font.width * 5 / 8, COLOUR_FAINT);
    if (ui_take_click(ui, row)) {
        l->state->cursor = address;
        toggle_breakpoint(l, asked);
    }
    const disasm_line line = names_disasm(&l->d->names, l->machine, l->language, address);
    if (chip8)
        draw_cost(l, ui, cut_right(&row, 5 * ui->font.width), address, asked);
    row = ui_text(ui, row, current ? COLOUR_TEXT : COLOUR_DIM, "  %04X ", address);
    row = ui_text(ui, row, current ? COLOUR_DIM : COLOUR_FAINT, "%-*s ", chip8 ? 4 : 8, line.hex);
    row = ui_text(ui, row, COLOUR_VIOLET, "%-5.5s", line.text);
    ui_text(ui, row, COLOUR_TEXT, "%s", line.text + MIN_OF(strlen(line.text), 5));
}

static debug_request draw_rows(const listing *l, ui_state *ui, ui_rect area) {
    debug_request asked = {0};
    listing_state *state = l->state;
    if (state->must_show && !shows_cursor(l, area.h / ui->font.height))
        state->top = moved(l, state->cursor, -CONTEXT_ROWS);
    state->must_show = false;
    state->top = moved(l, state->top, 3 * ui_take_wheel(ui, area));
    for (uint16_t at = state->top; area.h >= ui->font.height; at = address_after(l, at)) {
        const symbol *label = names_label(&l->d->names, l->machine, at);
        if (label) {
            const ui_rect row = cut_top(&area, ui->font.height);
            const char *local = strchr(label->name, '.');
            ui_text(ui, row, local ? COLOUR_DIM : COLOUR_GREEN,
                    "  %s:", local ? local : label->name);
            if (ui_hovers(ui, row) && label->note[0])
                PRINT_TO(asked.hint, "%s: %s", label->name, label->note);
        }
        if (area.h >= ui->font.height)
            draw_instruction(l, ui, cut_top(&area, ui->font.height), at, &asked);
    }
    return asked;
}

static debug_request draw_cpu(const panel_frame *frame) {
    const listing l = listing_of(frame->state, frame->scene, false);
    const symbol *routine = names_routine(&l.d->names, l.machine, l.place->pc);
    if (routine)
        ui_text(frame->ui, frame->heading, COLOUR_DIM, "in %s", routine->name);
    return draw_rows(&l, frame->ui, frame->area);
}

static debug_request draw_chip8(const panel_frame *frame) {
    const listing l = listing_of(frame->state, frame->scene, true);
    const uint16_t handler = chip8_handler(l.machine, chip8_word(l.machine, l.place->chip8_pc));
    const symbol *routine = names_routine(&l.d->names, l.machine, handler);
    if (l.place->in_chip8)
        ui_text(frame->ui, frame->heading, COLOUR_DIM, "runs %s%s%04X",
                routine ? routine->name : "", routine ? " at " : "", handler);
    if (l.place->view.recognised)
        return draw_rows(&l, frame->ui, frame->area);
    ui_paragraph(frame->ui, frame->area, COLOUR_DIM,
                 "No CHIP-8 interpreter is recognised at 0000. The 1802 listing shows what runs.",
                 true);
    return (debug_request){0};
}

static debug_request take_cpu(void *state, const debug_scene *scene, const ui_event *event) {
    return take_key(listing_of(state, scene, false), event->key);
}

static debug_request take_chip8(void *state, const debug_scene *scene, const ui_event *event) {
    return take_key(listing_of(state, scene, true), event->key);
}

static const char *chip8_title(const debug_scene *scene) {
    return scene->place.view.language == LANGUAGE_CHIP8X ? "CHIP-8X" : "CHIP-8";
}

const debug_panel cpu_listing_panel = {"1802", draw_cpu, sizeof(listing_state), .take = take_cpu};
const debug_panel chip8_listing_panel = {"CHIP-8", draw_chip8, sizeof(listing_state), take_chip8,
                                         .title_in = chip8_title};
