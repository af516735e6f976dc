/* Memory, with the last two frames' fetches, reads and writes tinted; the newer, the stronger. */
#include <math.h>

#include "frontend/ui/debug/offers.h"

enum { ROW_BYTES = 16, MOST_ROWS = 128, PAGE_BYTES = 8 * ROW_BYTES };

typedef struct {
    uint32_t colour;
    size_t age; /* cycles; 0 if it was not touched */
} byte_touch;

typedef struct {
    uint16_t top, cursor;
    bool low_digit_next;
} memory_state;

void memory_show(void *state, uint16_t address) {
    *(memory_state *)state = (memory_state){.top = address & 0xFFF0, .cursor = address};
}

static void move_cursor(memory_state *memory, int32_t distance) {
    memory->cursor = (uint16_t)(memory->cursor + distance);
    memory->low_digit_next = false;
    if ((uint16_t)(memory->cursor - memory->top) >= PAGE_BYTES)
        memory->top =
            (uint16_t)((memory->cursor & 0xFFF0) - (distance > 0 ? PAGE_BYTES - ROW_BYTES : 0));
}

static void type_digit(memory_state *memory, const vip *machine, int32_t digit,
                       debug_request *asked) {
    const uint8_t old = vip_stored(machine, memory->cursor);
    PRINT_TO(asked->command, "poke $%X $%X", memory->cursor,
             memory->low_digit_next ? (old & 0xF0) | digit : digit << 4 | (old & 15));
    if (memory->low_digit_next)
        move_cursor(memory, 1);
    else
        memory->low_digit_next = true;
}

static debug_request take(void *state, const debug_scene *scene, const ui_event *event) {
    debug_request asked = {0};
    if (event->kind == EVENT_TEXT)
        type_digit(state, scene->machine, hex_digit(event->text[0]) & 15, &asked);
    switch (event->key.code) {
    case KEY_LEFT: move_cursor(state, -1); break;
    case KEY_RIGHT: move_cursor(state, 1); break;
    case KEY_UP: move_cursor(state, -ROW_BYTES); break;
    case KEY_DOWN: move_cursor(state, ROW_BYTES); break;
    case KEY_PAGE_UP: move_cursor(state, -PAGE_BYTES); break;
    case KEY_PAGE_DOWN: move_cursor(state, PAGE_BYTES); break;
    default: break;
    }
    return asked;
}

static void find_touches(const debug_scene *scene, uint16_t top, byte_touch *touches,
                         uint32_t count) {
    const vip *machine = scene->machine;
    const uint32_t first = vip_memory_stored_cell(&machine->memory, top);
    for (size_t i = 0; i < scene->past_records; i++) {
        const cycle_record *record = &scene->records.items[i];
        const cdp1802_cycle *bus = &record->bus;
        const uint32_t offset = record->cell - first;
        if (offset >= count || record->use >= USE_IDLE || !(bus->read || bus->write))
            continue;
        /* A write matters more than the reads that follow it. */
        if (bus->write || touches[offset].colour != COLOUR_RED)
            touches[offset] = (byte_touch){bus->write                 ? COLOUR_RED
                                           : record->use == USE_FETCH ? COLOUR_GREEN
                                                                      : COLOUR_ACCENT,
                                           scene->past_records - i};
    }
}

static void draw_byte(const panel_frame *frame, ui_rect cell, uint16_t address, byte_touch touch,
                      debug_request *asked) {
    ui_state *ui = frame->ui;
    memory_state *memory = frame->state;
    const uint8_t value = vip_stored(frame->scene->machine, address);
    if (touch.age)
        ui_tint(ui, inset(cell, 1, 1), touch.colour, (uint8_t)(170 - 9 * log2((double)touch.age)));
    if (address == memory->cursor)
        ui_outline(ui, cell, frame->focused ? COLOUR_AMBER : COLOUR_FAINT);
    char text[4];
    PRINT_TO(text, "%02X", value);
    ui_text_centred(ui, cell, value || touch.age ? COLOUR_TEXT : COLOUR_FAINT, text);
    if (ui_hovers(ui, cell))
        PRINT_TO(asked->hint, "%04X holds %02X (#%u). Click, then type hex digits to change it",
                 address, value, value);
    if (ui_take_click(ui, cell))
        *memory = (memory_state){.top = memory->top, .cursor = address};
    if (ui_take_right_click(ui, cell)) {
        memory->cursor = address;
        offer_byte(frame, path_format("$%04X", address).text);
        offer_watching(frame, path_format("[$%04X]", address).text);
        offer(frame, "Show it as code", NULL,
              (debug_request){WISH_CODE, address,
                              .is_chip8 = address >= frame->scene->place.view.program &&
                                          address < VIP_ROM_ADDRESS});
    }
}

static debug_request draw(const panel_frame *frame) {
    ui_state *ui = frame->ui;
    memory_state *memory = frame->state;
    const int32_t line = ui->font.height;
    debug_request asked = {0};
    ui_rect area = frame->area;
    ui_rect heading = frame->heading;
    const ui_rect legend = cut_right(&heading, 18 * ui->font.width);
    ui_text(ui, ui_text(ui, ui_text(ui, legend, COLOUR_GREEN, "fetch  "), COLOUR_ACCENT, "read  "),
            COLOUR_RED, "write");
    memory->top = (uint16_t)(memory->top + 2 * ROW_BYTES * ui_take_wheel(ui, area));
    const int32_t rows = MIN_OF(area.h / line, MOST_ROWS);
    byte_touch touches[MOST_ROWS * ROW_BYTES] = {{0}};
    find_touches(frame->scene, memory->top, touches, (uint32_t)(rows * ROW_BYTES));
    for (int32_t first = 0; first < rows * ROW_BYTES; first += ROW_BYTES) {
        ui_rect row =
            ui_text(ui, cut_top(&area, line), COLOUR_DIM, "%04X ", (uint16_t)(memory->top + first));
        for (int32_t i = first; i < first + ROW_BYTES; i++) {
            cut_left(&row, i == first + 8 ? ui->font.width : 0);
            draw_byte(frame, cut_left(&row, 3 * ui->font.width), (uint16_t)(memory->top + i),
                      touches[i], &asked);
        }
    }
    return asked;
}

const debug_panel memory_panel = {"Memory",           {56, 8}, draw, sizeof(memory_state), take,
                                  .typed = HEX_DIGITS};
