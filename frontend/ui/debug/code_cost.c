#include "frontend/ui/debug/code_cost.h"

#include <math.h>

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
        cost->has_share = scene->profile != NULL;
        cost->share += scene->profile ? live_profile_share(scene->profile,
                                                           language != LANGUAGE_1802, (uint16_t)at)
                                      : 0;
        if (language == LANGUAGE_1802) {
            cost->cycles += cdp1802_is_long(bytes[0]) ? 3 : 2;
            cost->waits |= bytes[0] == CDP1802_IDL;
        } else {
            add_chip8(cost, scene, (uint16_t)at);
        }
        at += disasm(language, (uint16_t)at, bytes).length;
    }
}

static void draw_heat(const ui_state *ui, ui_rect area, double share, debug_request *asked) {
    if (share == 0)
        return;
    ui_tint(ui, inset(area, 1, 1), COLOUR_RED, (uint8_t)(20 + 200 * sqrt(fmin(2 * share, 1))));
    ui_text(ui, area, COLOUR_TEXT, "%5.1f%%", 100 * share);
    if (ui_hovers(ui, area))
        PRINT_TO(asked->hint, "Its share of the program's work and waiting, in the profile");
}

void cost_draw(const code_cost *cost, const ui_state *ui, ui_rect *row, debug_request *asked) {
    if (cost->has_share)
        draw_heat(ui, cut_right(row, COST_COLUMNS * ui->font.width), cost->share, asked);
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
