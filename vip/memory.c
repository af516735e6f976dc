#include "vip/memory.h"

static uint16_t ram_cell(const vip_memory *memory, uint32_t address) {
    const uint32_t cell = address % VIP_ONBOARD_RAM;
    return cell < memory->ram_size ? (uint16_t)cell : VIP_NO_CELL;
}

void vip_memory_decode(vip_memory *memory) {
    for (uint32_t section = 0; section < VIP_SECTIONS; section++) {
        const uint32_t address = section * VIP_SECTION;
        const uint16_t ram = memory->reset_latch ? VIP_NO_CELL : ram_cell(memory, address);
        memory->writes[section] = ram;
        if (memory->reset_latch || address >= VIP_ROM_ADDRESS)
            memory->reads[section] = VIP_CELLS_MONITOR;
        else
            memory->reads[section] = ram == VIP_NO_CELL ? VIP_CELLS_UNDRIVEN : ram;
    }
}
