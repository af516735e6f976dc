#include "frontend/ui/debug/code_cost.h"

#include "cdp1802/opcodes.h"
#include "vip/timing/probe.h"

enum { MOST_PROBES = 16, COSTLY = 200 };

static void add_chip8(code_cost *cost, const debug_scene *scene, uint16_t address) {
    const debug_place *place = &scene->place;
    const uint16_t word = chip8_word(scene->machine, address);
    if (!place->in_chip8 || word == 0 || !chip8_decode(word, place->view.language))
        return;
    cost->is_unknown |= ++cost->probes > MOST_PROBES;
    if (cost->is_unknown)
        return;
    const probe_result result =
        probe_in_place(scene->machine, &place->view, address, place->chip8_stack);
    cost->cycles += result.total;
    cost->waits |= result.waited;
    cost->is_unknown = !result.finished;
}

void cost_add(code_cost *cost, const debug_scene *scene, asm_language language, uint16_t address,
              uint32_t size) {
    for (uint32_t at = address; at < address + size;) {
        const uint8_t bytes[DISASM_MAX_BYTES] = {vip_stored(scene->machine, (uint16_t)at)};
        if (language == LANGUAGE_1802) {
            cost->cycles += cdp1802_is_long(bytes[0]) ? 3 : 2;
            cost->waits |= bytes[0] == CDP1802_IDL;
        } else {
            add_chip8(cost, scene, (uint16_t)at);
        }
        at += disasm(language, (uint16_t)at, bytes).length;
    }
}

void cost_draw(const code_cost *cost, const ui_state *ui, ui_rect *row, debug_request *asked) {
    const ui_rect area = cut_right(row, COST_COLUMNS * ui->font.width);
    char text[16];
    if (cost->cycles == 0 && !cost->is_unknown)
        return;
    PRINT_TO(text, cost->is_unknown ? "... " : "%u%c", cost->cycles, cost->waits ? '+' : ' ');
    ui_text(ui, area, cost->cycles > COSTLY ? COLOUR_AMBER : COLOUR_DIM, "%*s", COST_COLUMNS, text);
    if (ui_hovers(ui, area))
        PRINT_TO(asked->hint, "Machine cycles%s; + means that it also waits for the display",
                 cost->probes ? ", with the registers as they are now" : "");
}
