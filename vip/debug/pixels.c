#include "vip/debug/pixels.h"

#include <inttypes.h>

typedef struct {
    uint64_t frame;
    uint16_t addresses[CDP1861_PICTURE_BYTES]; /* of each byte of the picture */
    bool is_shown;
    uint32_t line_bytes, lines;
    uint32_t scale; /* how many dots each way a pixel has in memory */
} picture_layout;

static bool note_dma(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    picture_layout *layout = context;
    const uint32_t beam = machine->video.beam - 1;
    if (cycle->state == CDP1802_S2_DMA && machine->video.frame == layout->frame &&
        cdp1861_requests_at(beam - 1) == CDP1802_DMA_OUT) {
        layout->addresses[cdp1861_slot(beam)] = cycle->address;
        layout->is_shown = true;
    }
    return true;
}

static picture_layout find_layout(const debugger *d) {
    const vip *machine = debugger_machine(d);
    const uint32_t joined = board_is_fitted(machine, BOARD_VIDEO128) ? 2 : 1;
    const chip8_view view = chip8_recognise(machine);
    picture_layout layout = {.frame = machine->video.frame - 1,
                             .line_bytes = joined * CDP1861_LINE_BYTES,
                             .lines = CDP1861_HEIGHT / joined,
                             .scale = chip8_pixel_size(&view, machine)};
    past_replay(d->timeline, machine->clock - MIN_OF(machine->clock, 2 * CDP1861_FRAME_CYCLES),
                machine->clock, NULL, note_dma, &layout);
    return layout;
}

static uint32_t row_of_line(const picture_layout *layout, uint32_t line) {
    uint32_t row = 0;
    for (size_t at = layout->line_bytes; at <= line * layout->line_bytes; at += layout->line_bytes)
        row += layout->addresses[at] != layout->addresses[at - layout->line_bytes];
    return row / layout->scale;
}

bool pixel_at(const debugger *d, double across, double down, uint32_t *x, uint32_t *y) {
    const picture_layout layout = find_layout(d);
    if (!layout.is_shown || !(across >= 0 && across <= 1 && down >= 0 && down <= 1))
        return false;
    const uint32_t dots = 8 * layout.line_bytes;
    *x = MIN_OF((uint32_t)(across * dots), dots - 1) / layout.scale;
    *y = row_of_line(&layout, MIN_OF((uint32_t)(down * layout.lines), layout.lines - 1));
    return true;
}

bool pixel_find(debugger *d, uint64_t x, uint64_t y, memory_bits *bits, vip_error *error) {
    const picture_layout layout = find_layout(d);
    if (!layout.is_shown)
        return vip_fail(error, "the last frame had no picture, so there is no such pixel");
    const uint32_t width = 8 * layout.line_bytes / layout.scale;
    const uint32_t height = row_of_line(&layout, layout.lines - 1) + 1;
    if (x >= width || y >= height)
        return vip_fail(error, "the picture is %u by %u, so it has no pixel %" PRIu64 " %" PRIu64,
                        width, height, x, y);
    uint32_t line = 0;
    while (row_of_line(&layout, line) < y)
        line++;
    const uint32_t dot = (uint32_t)x * layout.scale;
    *bits = (memory_bits){layout.addresses[line * layout.line_bytes + dot / 8],
                          (uint8_t)(0x80 >> dot % 8)};
    return true;
}
