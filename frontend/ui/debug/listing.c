/* The listings. They are disassembled from memory at every drawing, so they are never stale. */
#include <string.h>

#include "frontend/ui/debug/code_cost.h"
#include "frontend/ui/debug/offers.h"

enum { PAGE_ROWS = 12, CONTEXT_ROWS = 4, LOOK_BACK = 12, GUTTER_COLUMNS = 7 };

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

void listing_show(void *state, const debug_scene *scene, uint16_t address) {
    listing_state *shown = state;
    *shown = (listing_state){shown->top, address, true, scene->stamp};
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

static debug_request toggle_breakpoint(const listing *l) {
    return toggling_stop(l->chip8 ? "c" : "", path_format("$%X", l->state->cursor).text,
                         stop_at(l, l->state->cursor));
}

static debug_request assembling(const listing *l) {
    return suggesting("%s $%04X ", l->chip8 ? "casm" : "asm", l->state->cursor);
}

static debug_request take_key(listing l, ui_key key) {
    debug_request asked = {0};
    uint16_t *cursor = &l.state->cursor;
    l.state->must_show |= key.code != KEY_F(9);
    if (key.code == KEY_F(9) && !key.repeated)
        asked = toggle_breakpoint(&l);
    switch (key.code) {
    case KEY_UP: *cursor = moved(&l, *cursor, -1); break;
    case KEY_DOWN: *cursor = moved(&l, *cursor, 1); break;
    case KEY_PAGE_UP: *cursor = moved(&l, *cursor, -PAGE_ROWS); break;
    case KEY_PAGE_DOWN: *cursor = moved(&l, *cursor, PAGE_ROWS); break;
    case KEY_HOME: *cursor = l.chip8 ? l.place->chip8_pc : l.place->pc; break;
    case KEY_ENTER: asked = assembling(&l); break;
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

static void offer_instruction(const listing *l, const panel_frame *frame, const disasm_line *line) {
    const uint16_t address = l->state->cursor;
    offer_stopping(frame, l->chip8 ? "c" : "", path_format("$%X", address).text,
                   stop_at(l, address));
    if (line->has_target)
        offer(frame, "Show its target", NULL,
              (debug_request){WISH_CODE, line->target, .is_chip8 = l->chip8});
    offer(frame, "Show it in memory", NULL, (debug_request){WISH_MEMORY, .address = address});
    offer(frame, "Assemble here", "Enter", assembling(l));
    offer(frame, "Copy", NULL, copying(path_format("%04X %s", address, line->text).text));
    if (scene_has_source(frame->scene))
        offer(frame, "Show the source", "Ctrl+D", (debug_request){.wish = WISH_OTHER_CODE});
}

static void draw_instruction(const listing *l, const panel_frame *frame, ui_rect row,
                             uint16_t address, debug_request *asked) {
    ui_state *ui = frame->ui;
    const bool chip8 = l->chip8;
    const bool current =
        chip8 ? l->place->in_chip8 && address == l->place->chip8_pc : address == l->place->pc;
    const disasm_line line = names_disasm(&l->d->names, l->machine, l->language, address);
    const ui_rect gutter = {row.x, row.y, GUTTER_COLUMNS * ui->font.width, row.h};
    if (current || address == l->state->cursor)
        ui_fill(ui, row, current ? COLOUR_SELECTED : COLOUR_RAISED);
    draw_stop_mark(ui, gutter, stop_at(l, address));
    if ((ui->clicked || ui->right_clicked) && ui_hovers(ui, row))
        l->state->cursor = address;
    if (ui_take_click(ui, gutter))
        *asked = toggle_breakpoint(l);
    if (ui_take_right_click(ui, row))
        offer_instruction(l, frame, &line);
    code_cost cost = {0};
    cost_add(&cost, frame->scene, l->language, address, 1);
    cost_draw(&cost, ui, &row, asked);
    row = ui_text(ui, row, current ? COLOUR_TEXT : COLOUR_DIM, "  %04X ", address);
    row = ui_text(ui, row, current ? COLOUR_DIM : COLOUR_FAINT, "%-*s ", chip8 ? 4 : 8, line.hex);
    row = ui_text(ui, row, COLOUR_VIOLET, "%-5.5s", line.text);
    ui_text(ui, row, COLOUR_TEXT, "%s", line.text + MIN_OF(strlen(line.text), 5));
}

static debug_request draw_rows(const listing *l, const panel_frame *frame) {
    ui_state *ui = frame->ui;
    ui_rect area = frame->area;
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
            draw_instruction(l, frame, cut_top(&area, ui->font.height), at, &asked);
    }
    return asked;
}

/* Returns what is left of the heading. */
static ui_rect explain_fallback(const panel_frame *frame) {
    const debug_scene *scene = frame->scene;
    if (scene->position.span ||
        !source_span_at(&scene->engine->names.source, scene->position.address))
        return frame->heading;
    return ui_text(frame->ui, frame->heading, COLOUR_AMBER,
                   "memory differs from the source here  ");
}

static debug_request draw_cpu(const panel_frame *frame) {
    const listing l = listing_of(frame->state, frame->scene, false);
    const symbol *routine = names_routine(&l.d->names, l.machine, l.place->pc);
    const ui_rect heading = l.place->in_chip8 ? frame->heading : explain_fallback(frame);
    if (routine)
        ui_text(frame->ui, heading, COLOUR_DIM, "in %s", routine->name);
    return draw_rows(&l, frame);
}

static debug_request draw_chip8(const panel_frame *frame) {
    const listing l = listing_of(frame->state, frame->scene, true);
    const uint16_t handler = chip8_handler(l.machine, chip8_word(l.machine, l.place->chip8_pc));
    const symbol *routine = names_routine(&l.d->names, l.machine, handler);
    ui_rect heading = explain_fallback(frame);
    if (l.language != LANGUAGE_CHIP8)
        heading = ui_text(frame->ui, heading, COLOUR_TEXT, "%s  ", language_title(l.language));
    if (l.place->in_chip8)
        ui_text(frame->ui, heading, COLOUR_DIM, "runs %s%s%04X", routine ? routine->name : "",
                routine ? " at " : "", handler);
    return draw_rows(&l, frame);
}

static debug_request take_cpu(void *state, const debug_scene *scene, const ui_event *event) {
    return take_key(listing_of(state, scene, false), event->key);
}

static debug_request take_chip8(void *state, const debug_scene *scene, const ui_event *event) {
    return take_key(listing_of(state, scene, true), event->key);
}

static bool is_native(const debug_scene *scene) {
    return !scene_has_chip8(scene);
}

const debug_panel chip8_listing_panel = {
    "CHIP-8", {42, 10}, draw_chip8, sizeof(listing_state), take_chip8, .applies = scene_has_chip8};
const debug_panel cpu_listing_panel = {
    "1802", {40, 10}, draw_cpu, sizeof(listing_state), take_cpu, .applies = is_native};

/* The same, but with a room of its own beside a CHIP-8 program. */
const debug_panel interpreter_panel = {
    "1802", {40, 10}, draw_cpu, sizeof(listing_state), take_cpu, .applies = scene_has_chip8};
