/* VP-590: colour. Each DMA byte's address picks one of 256 three-bit colours for its lit pixels.
 *
 *   write C000-CFFF   colour RAM, in zones of 8 by 4 pixels
 *   write D000-DFFF   colour RAM, in zones of 8 by 1
 *   OUT 5             the next background: blue, black, green, red
 *
 * It also supplies the machine's clock; see vip_cycle_rate().
 */
#include <string.h>

#include "vip/hardware/boards/board.h"
#include "vip/output/screen.h"

enum { COARSE = 0xC000, FINE = 0xD000, END = 0xE000, COARSE_MASK = 0xE7, BACKGROUND_PORT = 5 };

static void decode(vip *machine) {
    board_claim_writes(machine, COARSE, END);
}

static void reset(vip *machine) {
    vp590_state *colour = &machine->expansion.colour;
    colour->mask = colour->background = 0;
    memset(colour->colours, 0, sizeof colour->colours);
}

static void write(vip *machine, uint16_t address, uint8_t data) {
    vp590_state *colour = &machine->expansion.colour;
    if (address < COARSE || address >= END)
        return;
    colour->mask = address < FINE ? COARSE_MASK : 0xFF;
    colour->ram[address & colour->mask] = data & SCREEN_WHITE;
}

static void port(vip *machine, uint8_t n, bool output) {
    vp590_state *colour = &machine->expansion.colour;
    if (n == BACKGROUND_PORT && output)
        colour->background = (uint8_t)((colour->background + 1) % SCREEN_BACKGROUNDS);
}

static void dma(vip *machine, uint16_t address, uint32_t slot, uint32_t count) {
    vp590_state *colour = &machine->expansion.colour;
    uint8_t *colours = colour->colours[machine->video.frame & 1] + slot;
    const uint32_t mask = colour->mask;
    for (uint32_t i = 0; i < count; i++)
        colours[i] = mask ? colour->ram[(address + i) & mask] : SCREEN_WHITE;
}

const vip_board board_vp590 = {"vp590",        "VP-590 colour", .decode = decode, .reset = reset,
                               .write = write, .port = port,    .dma = dma};
