/* The pins over the last cycles, as a logic analyser shows them. Active-low pins are drawn low. */
#include "frontend/ui/debug/panel.h"

typedef enum {
    PIN_STATE,
    PIN_ADDRESS,
    PIN_DATA,
    PIN_N,
    PIN_READ,
    PIN_WRITE,
    PIN_DMA,
    PIN_INT,
    PIN_EF1,
    PIN_EF2,
    PIN_EF3,
    PIN_Q,
    PIN_COUNT
} pin;

enum { LABEL_COLUMNS = 6, CYCLE_COLUMNS = 5 };

static bool is_high(const cycle_record *record, pin which) {
    switch (which) {
    case PIN_READ: return !record->bus.read;
    case PIN_WRITE: return !record->bus.write;
    case PIN_DMA: return !(record->requests & CDP1802_DMA_OUT);
    case PIN_INT: return !(record->requests & CDP1802_INTERRUPT);
    case PIN_Q: return record->q;
    default: return !(record->flags >> (which - PIN_EF1) & 1);
    }
}

static void draw_level(const ui_state *ui, ui_rect cell, bool high, bool was_high) {
    const int32_t thickness = MAX_OF(ui->font.width / 8, 1);
    cell = inset(cell, 0, cell.h / 5);
    if (high)
        ui_tint(ui, cell, COLOUR_GREEN, 24);
    if (high != was_high)
        ui_fill(ui, (ui_rect){cell.x, cell.y, thickness, cell.h}, COLOUR_GREEN);
    ui_fill(ui, high ? cut_top(&cell, thickness) : cut_bottom(&cell, thickness), COLOUR_GREEN);
}

static void draw_bus(const ui_state *ui, ui_rect cell, const cycle_record *record, pin which) {
    const cdp1802_cycle *bus = &record->bus;
    const bool driven = which == PIN_DATA ? bus->driven : which != PIN_N || bus->n;
    char text[8];
    if (which == PIN_ADDRESS)
        PRINT_TO(text, "%04X", bus->address);
    else if (which == PIN_DATA)
        PRINT_TO(text, "%02X", bus->data);
    else
        PRINT_TO(text, which == PIN_STATE ? "S%u" : "%u",
                 which == PIN_STATE ? (unsigned)bus->state : bus->n);
    if (!driven) {
        const int32_t y = cell.y + (cell.h - 1) / 2;
        ui_line(ui, (ui_point){cell.x, y}, (ui_point){cell.x + cell.w - 1, y}, COLOUR_FAINT);
        return;
    }
    ui_tint(ui, inset(cell, 1, 1), which == PIN_STATE ? use_colours[record->use] : COLOUR_RAISED,
            which == PIN_STATE ? 170 : 255);
    ui_text_centred(ui, cell, COLOUR_TEXT, text);
}

static debug_request draw(const panel_frame *frame) {
    static const char *const names[PIN_COUNT] = {"SC",    "A",    "BUS",  "N",    "/MRD", "/MWR",
                                                 "/DMAO", "/INT", "/EF1", "/EF2", "/EF3", "Q"};
    const ui_state *ui = frame->ui;
    const debug_scene *scene = frame->scene;
    debug_request asked = {0};
    ui_rect area = frame->area;
    ui_text(ui, frame->heading, COLOUR_DIM, "the newest cycle is on the right");
    const int32_t width = CYCLE_COLUMNS * ui->font.width;
    const size_t room = (size_t)MAX_OF((area.w - LABEL_COLUMNS * ui->font.width) / width, 0);
    const size_t shown = MIN_OF(room, scene->past_records);
    const cycle_record *first = scene->records.items + (scene->past_records - shown);
    const int32_t left = area.x + area.w - (int32_t)shown * width;
    for (size_t i = 0; i < shown; i++) {
        const ui_rect column = {left + (int32_t)i * width, area.y, width, area.h};
        if (ui_hovers(ui, column)) {
            ui_fill(ui, column, COLOUR_BACK);
            point_at_cycle(frame, &first[i], column, &asked);
        }
    }
    const int32_t level_height = (area.h - PIN_READ * ui->font.height) / (PIN_COUNT - PIN_READ);
    for (pin which = 0; which < PIN_COUNT; which++) {
        const ui_rect row = cut_top(&area, which < PIN_READ ? ui->font.height : level_height);
        ui_text(ui, centred(row, row.w, ui->font.height), COLOUR_DIM, "%s", names[which]);
        for (size_t i = 0; i < shown; i++) {
            const ui_rect cell = {left + (int32_t)i * width, row.y, width, row.h};
            if (which < PIN_READ)
                draw_bus(ui, cell, &first[i], which);
            else
                draw_level(ui, cell, is_high(&first[i], which),
                           is_high(&first[i - (i > 0)], which));
        }
    }
    return asked;
}

const debug_panel pins_panel = {"Pins", {40, 12}, .draw = draw};
