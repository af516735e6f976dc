/* Memory, with the last two frames' fetches, reads and writes tinted; the newer, the stronger. */
#include <math.h>

#include "frontend/sdl/window.h"

enum { ROW_BYTES = 16, MOST_ROWS = 64, PAGE_BYTES = 8 * ROW_BYTES };

typedef struct {
    uint32_t colour;
    size_t age; /* cycles; 0 if it was not touched */
} byte_touch;

void memory_show(debug_view *view, uint16_t address) {
    view->memory = (memory_state){.top = address & 0xFFF0, .cursor = address};
}

static void move_cursor(memory_state *memory, int32_t distance) {
    memory->cursor = (uint16_t)(memory->cursor + distance);
    memory->low_digit_next = false;
    if ((uint16_t)(memory->cursor - memory->top) >= PAGE_BYTES)
        memory->top =
            (uint16_t)((memory->cursor & 0xFFF0) - (distance > 0 ? PAGE_BYTES - ROW_BYTES : 0));
}

void memory_key(window *w, SDL_Keycode key) {
    static const struct {
        SDL_Keycode key;
        int32_t distance;
    } moves[] = {{SDLK_LEFT, -1},
                 {SDLK_RIGHT, 1},
                 {SDLK_UP, -ROW_BYTES},
                 {SDLK_DOWN, ROW_BYTES},
                 {SDLK_PAGEUP, -PAGE_BYTES},
                 {SDLK_PAGEDOWN, PAGE_BYTES}};
    for (size_t i = 0; i < COUNT_OF(moves); i++)
        if (moves[i].key == key)
            move_cursor(&w->view.memory, moves[i].distance);
}

void memory_type(window *w, char typed) {
    memory_state *memory = &w->view.memory;
    const uint8_t old = vip_stored(session_machine(w->session), memory->cursor);
    const int32_t digit = hex_digit(typed) & 15;
    view_command(w, "poke $%X $%X", memory->cursor,
                 memory->low_digit_next ? (old & 0xF0) | digit : digit << 4 | (old & 15));
    if (memory->low_digit_next)
        move_cursor(memory, 1);
    else
        memory->low_digit_next = true;
}

static void find_touches(const debug_view *view, const vip *machine, byte_touch *touches,
                         uint32_t count) {
    const uint32_t first = vip_memory_stored_cell(&machine->memory, view->memory.top);
    for (size_t i = 0; i < view->past_records; i++) {
        const cycle_record *record = &view->records.items[i];
        const cdp1802_cycle *bus = &record->bus;
        const uint32_t offset = vip_memory_stored_cell(&machine->memory, bus->address) - first;
        if (offset >= count || record->use >= USE_IDLE || !(bus->read || bus->write))
            continue;
        /* A write matters more than the reads that follow it. */
        if (bus->write || touches[offset].colour != COLOUR_RED)
            touches[offset] = (byte_touch){bus->write                 ? COLOUR_RED
                                           : record->use == USE_FETCH ? COLOUR_GREEN
                                                                      : COLOUR_ACCENT,
                                           view->past_records - i};
    }
}

static void draw_byte(window *w, SDL_Rect cell, uint16_t address, byte_touch touch) {
    ui_state *ui = &w->ui;
    debug_view *view = &w->view;
    const uint8_t value = vip_stored(session_machine(w->session), address);
    if (touch.age)
        ui_tint(ui, inset(cell, 1, 1), touch.colour, (uint8_t)(170 - 9 * log2((double)touch.age)));
    if (address == view->memory.cursor)
        ui_outline(ui, cell, view->focus == FOCUS_MEMORY ? COLOUR_AMBER : COLOUR_FAINT);
    char text[4];
    snprintf(text, sizeof text, "%02X", value);
    ui_text_centred(ui, cell, value || touch.age ? COLOUR_TEXT : COLOUR_FAINT, text);
    if (ui_hovers(ui, cell))
        snprintf(view->hint, sizeof view->hint,
                 "%04X holds %02X (#%u). Click, then type hex digits to change it", address, value,
                 value);
    if (ui_take_click(ui, cell)) {
        view->memory = (memory_state){.top = view->memory.top, .cursor = address};
        view->focus = FOCUS_MEMORY;
    }
}

void draw_memory(window *w, SDL_Rect area) {
    ui_state *ui = &w->ui;
    debug_view *view = &w->view;
    const int32_t line = ui->font.height;
    area = view_panel(w, area, "Memory", "", view->focus == FOCUS_MEMORY);
    SDL_Rect legend = {area.x + area.w - 18 * ui->font.width, area.y - line - ui->font.width / 4,
                       18 * ui->font.width, line};
    ui_text(ui, ui_text(ui, ui_text(ui, legend, COLOUR_GREEN, "fetch  "), COLOUR_ACCENT, "read  "),
            COLOUR_RED, "write");
    view->memory.top = (uint16_t)(view->memory.top + 2 * ROW_BYTES * ui_take_wheel(ui, area));
    const int32_t rows = MIN_OF(area.h / line, MOST_ROWS);
    byte_touch touches[MOST_ROWS * ROW_BYTES] = {{0}};
    find_touches(view, session_machine(w->session), touches, (uint32_t)(rows * ROW_BYTES));
    for (int32_t first = 0; first < rows * ROW_BYTES; first += ROW_BYTES) {
        SDL_Rect row = ui_text(ui, cut_top(&area, line), COLOUR_DIM, "%04X ",
                               (uint16_t)(view->memory.top + first));
        for (int32_t i = first; i < first + ROW_BYTES; i++) {
            cut_left(&row, i == first + 8 ? ui->font.width : 0);
            draw_byte(w, cut_left(&row, 3 * ui->font.width), (uint16_t)(view->memory.top + i),
                      touches[i]);
        }
    }
}
