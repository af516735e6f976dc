#include "frontend/ui/bench/part.h"

#include "frontend/ui/widgets/button.h"

uint32_t colour_of_state(tape_byte_state state) {
    return state == TAPE_BYTE_GOOD       ? COLOUR_GREEN
           : state == TAPE_BYTE_REPAIRED ? COLOUR_ACCENT
           : state < TAPE_BYTE_PARITY    ? COLOUR_AMBER
                                         : COLOUR_RED;
}

ui_rect part_frame(const ui_state *ui, ui_rect *area, const char *title) {
    const int32_t gap = MAX_OF(ui->font.width / 4, 1);
    const ui_rect ground = inset(*area, gap, gap);
    ui_fill(ui, ground, COLOUR_PANEL);
    *area = inset(ground, ui->font.width - gap, gap);
    return ui_text(ui, cut_top(area, ui->font.height + gap), COLOUR_ACCENT, "%s  ", title);
}

void part_button(ui_state *ui, ui_rect *row, const char *label, bench_wish wish, const char *hint,
                 bench_request *asked) {
    const int32_t left = row->x;
    if (button_draw(ui, row, label, false))
        asked->wish = wish;
    if (ui_hovers(ui, (ui_rect){left, row->y, row->x - left, row->h}))
        PRINT_TO(asked->hint, "%s", hint);
}

int32_t following_bar_draw(following_bar *state, ui_state *ui, ui_rect *area, int32_t row_height,
                           int32_t count, int32_t selected) {
    const int32_t shown = MAX_OF(area->h / row_height, 1);
    int32_t *first = &state->bar.first;
    if (selected != state->followed && (selected < *first - 1 || selected > *first + shown))
        *first = selected - shown / 2;
    if (selected != state->followed)
        *first = CLAMP(*first, selected - shown + 1, selected);
    state->followed = selected;
    *first += ui_take_wheel(ui, *area) * MAX_OF(3 * ui->font.height / row_height, 1);
    scroll_bar_draw(&state->bar, ui, cut_right(area, ui->font.width), shown, count);
    return *first;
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
