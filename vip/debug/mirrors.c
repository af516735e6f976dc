#include "vip/debug/mirrors.h"

#include <string.h>

static bool is_monitor(uint32_t cell) {
    return cell - VIP_CELLS_MONITOR < VIP_MAX_MONITOR;
}

/* A ROM that is smaller than its socket was repeated to fill it. */
static uint32_t monitor_size(const vip_memory *memory) {
    const uint8_t *rom = memory->cells + VIP_CELLS_MONITOR;
    uint32_t size = VIP_MAX_MONITOR;
    while (size > MIRROR_STEP && memcmp(rom, rom + size / 2, size / 2) == 0)
        size /= 2;
    return size;
}

bool mirrors_show_cell(const vip_memory *memory, uint32_t first, uint32_t last, uint32_t cell) {
    if (cell == VIP_NO_CELL || cell - VIP_CELLS_UNDRIVEN < VIP_SECTION)
        return false;
    for (uint32_t at = first + (cell - first) % MIRROR_STEP; at <= last && at <= UINT16_MAX;
         at += MIRROR_STEP) {
        const uint32_t shown = vip_memory_stored_cell(memory, at);
        if (shown == cell ||
            (is_monitor(shown) && is_monitor(cell) && (shown - cell) % monitor_size(memory) == 0))
            return true;
    }
    return false;
}

bool mirrors_coincide(const vip_memory *memory, uint16_t a, uint16_t b) {
    return a == b || mirrors_show_cell(memory, a, a, vip_memory_stored_cell(memory, b));
}
