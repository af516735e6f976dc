/* VP-590: colour. Each DMA byte's address picks one of 256 three-bit colours for its lit pixels.
 *
 *   write C000-CFFF   colour RAM, in zones of 8 by 4 pixels
 *   write D000-DFFF   colour RAM, in zones of 8 by 1
 *   OUT 5             the next background: blue, black, green, red
 *
 * It also supplies the machine's clock: half the NTSC colour carrier.
 */
#include <string.h>

#include "vip/hardware/boards/board.h"

enum { COARSE = 0xC000, FINE = 0xD000, END = 0xE000, COARSE_MASK = 0xE7, BACKGROUND_PORT = 5 };

static void decode(vip_memory *memory) {
    vip_memory_inhibit(memory, COARSE, END);
}

static void reset(vip_expansion *boards) {
    vp590_state *colour = &boards->colour;
    colour->mask = colour->background = 0;
    memset(colour->colours, 0, sizeof colour->colours);
}

static void write(vip_expansion *boards, uint64_t clock, uint16_t address, uint8_t data) {
    (void)clock;
    vp590_state *colour = &boards->colour;
    if (address < COARSE || address >= END)
        return;
    colour->mask = address < FINE ? COARSE_MASK : 0xFF;
    colour->ram[address & colour->mask] = data & VP590_WHITE;
}

static void output(vip_expansion *boards, uint8_t n, uint8_t data) {
    (void)data;
    vp590_state *colour = &boards->colour;
    if (n == BACKGROUND_PORT)
        colour->background = (uint8_t)((colour->background + 1) % VP590_BACKGROUNDS);
}

static void dma(vip_expansion *boards, uint64_t frame, const board_dma *taken) {
    vp590_state *colour = &boards->colour;
    uint8_t *colours = colour->colours[frame & 1] + taken->slot;
    const uint32_t mask = colour->mask;
    const uint32_t lines = taken->lines;
    /* Both masks keep the low three bits, so the colours of an aligned line lie side by side. */
    const bool is_whole = taken->bytes == CDP1861_LINE_BYTES;
    if (is_whole && !mask) {
        memset(colours, VP590_WHITE, (size_t)lines * CDP1861_LINE_BYTES);
        return;
    }
    for (uint32_t line = 0; line < lines; line++, colours += CDP1861_LINE_BYTES) {
        const uint32_t address = taken->addresses[line];
        if (is_whole && address % CDP1861_LINE_BYTES == 0)
            memcpy(colours, colour->ram + (address & mask), CDP1861_LINE_BYTES);
        else
            for (uint32_t i = 0; i < taken->bytes; i++)
                colours[i] = mask ? colour->ram[(address + i) & mask] : VP590_WHITE;
    }
}

const vip_board board_vp590 = {.claims = CLAIM_C000 | CLAIM_VIDEO,
                               .clock_hz = 1789772.5,
                               .decode = decode,
                               .reset = reset,
                               .write = write,
                               .output = output,
                               .dma = dma};
