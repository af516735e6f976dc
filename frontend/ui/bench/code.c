/* The selected program as instructions. */
#include <stdlib.h>

#include "frontend/ui/bench/parts.h"
#include "frontend/ui/widgets/tabs.h"
#include "vip/chip8/languages.h"
#include "vip/chip8/view.h"

typedef struct {
    uint8_t values[TAPE_MAX_PAGES * VIP_PAGE + DISASM_MAX_BYTES];
    chip8_view view;
    uint16_t starts[TAPE_MAX_PAGES * VIP_PAGE + 1]; /* of each row, and the end of the last */
    int32_t count, selected;
} code_rows;

static asm_language language_at(const code_rows *rows, uint32_t address) {
    return rows->view.recognised && address >= rows->view.program ? rows->view.language
                                                                  : LANGUAGE_1802;
}

static void find_rows(code_rows *rows, const bench_scene *scene) {
    const uint32_t size = scene->program->size;
    for (uint32_t at = 0; at < size; rows->starts[++rows->count] = (uint16_t)at) {
        const asm_language language = language_at(rows, at);
        const uint32_t end = language == LANGUAGE_1802 && rows->view.recognised
                                 ? MIN_OF(rows->view.program, size)
                                 : size;
        rows->selected = at <= scene->address ? rows->count : rows->selected;
        at = MIN_OF(at + (language == LANGUAGE_1802
                              ? cdp1802_disasm((uint16_t)at, rows->values + at).length
                              : 2U),
                    end);
    }
}

static void draw_row(ui_state *ui, ui_rect row, const bench_scene *scene, const code_rows *rows,
                     int32_t index, bench_request *asked) {
    const uint16_t address = rows->starts[index];
    const disasm_line line = disasm(language_at(rows, address), address, rows->values + address);
    uint8_t worst = TAPE_BYTE_GOOD;
    for (uint32_t at = address; at < rows->starts[index + 1]; at++)
        worst = MAX_OF(scene->program->bytes[at].state, worst);
    if (index == rows->selected)
        ui_fill(ui, row, COLOUR_SELECTED);
    if (ui_take_click(ui, row))
        *asked = (bench_request){BENCH_PICK_BYTE, scene->index, .address = address};
    row = ui_text(ui, ui_text(ui, row, COLOUR_DIM, "%04X ", address), COLOUR_DIM, "%-9s", line.hex);
    ui_text(ui, row, worst == TAPE_BYTE_GOOD ? COLOUR_TEXT : colour_of_state(worst), "%s",
            line.text);
}

bench_request code_draw(code_state *state, ui_state *ui, ui_rect area, const bench_scene *scene) {
    bench_request asked = {0};
    ui_rect heading = frame_draw(ui, &area, "Code");
    code_rows *rows = allocate(1, sizeof *rows);
    tape_recording_values(scene->program, rows->values);
    rows->view = chip8_recognise_code(rows->values);
    if (rows->view.recognised) {
        const size_t chosen =
            tabs_draw(ui, &heading, (const char *const[]){"CHIP-8", "1802"}, 2, state->is_all_1802);
        state->is_all_1802 = chosen < 2 ? chosen : state->is_all_1802;
        rows->view.recognised = !state->is_all_1802;
    }
    find_rows(rows, scene);
    for (int32_t i = following_bar_draw(&state->scroll, ui, &area, ui->font.height, rows->count,
                                        rows->selected);
         i < rows->count && area.h >= ui->font.height; i++)
        draw_row(ui, cut_top(&area, ui->font.height), scene, rows, i, &asked);
    free(rows);
    return asked;
}
