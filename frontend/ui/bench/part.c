#include "frontend/ui/bench/part.h"

#include "frontend/ui/widgets/button.h"

uint32_t colour_of_state(tape_byte_state state) {
    return state == TAPE_BYTE_GOOD        ? COLOUR_GREEN
           : state == TAPE_BYTE_REPAIRED  ? COLOUR_ACCENT
           : state == TAPE_BYTE_OVERRULED ? COLOUR_VIOLET
           : state < TAPE_BYTE_PARITY     ? COLOUR_AMBER
                                          : COLOUR_RED;
}

void part_button(ui_state *ui, ui_rect *row, const char *label, bench_wish wish, const char *hint,
                 bench_request *asked) {
    const int32_t left = row->x;
    if (button_draw(ui, row, label, false))
        asked->wish = wish;
    if (ui_hovers(ui, (ui_rect){left, row->y, row->x - left, row->h}))
        PRINT_TO(asked->hint, "%s", hint);
}

double byte_end(const tape_recording *program, uint32_t address) {
    return MAX_OF(address + 1 < program->size ? program->bytes[address + 1].seconds
                                              : program->end_seconds,
                  program->bytes[address].seconds);
}

uint32_t byte_at(const tape_recording *program, double seconds) {
    uint32_t low = 0;
    for (uint32_t high = program->size - 1; low < high;) {
        const uint32_t middle = (low + high + 1) / 2;
        if (program->bytes[middle].seconds <= seconds)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}
