#include "vip/hardware/memory.h"

static uint16_t ram_cell(const vip_memory *memory, uint32_t address) {
    const uint32_t cell = address % VIP_ONBOARD_RAM;
    return cell < memory->ram_size ? (uint16_t)cell : VIP_NO_CELL;
}

void vip_memory_decode(vip_memory *memory) {
    memory->diverted = 0;
    for (uint32_t section = 0; section < VIP_SECTIONS; section++) {
        const uint32_t address = section * VIP_SECTION;
        const uint16_t ram = ram_cell(memory, address);
        memory->stored[section] = address >= VIP_ROM_ADDRESS ? VIP_CELLS_MONITOR
                                  : ram == VIP_NO_CELL       ? VIP_CELLS_UNDRIVEN
                                                             : ram;
        memory->writes[section] = ram;
    }
}

void vip_memory_inhibit(vip_memory *memory, uint32_t first, uint32_t end) {
    for (uint32_t address = first; address < end; address += VIP_SECTION)
        memory->writes[address / VIP_SECTION] = VIP_NO_CELL;
}

void vip_memory_apply_latch(vip_memory *memory) {
    for (uint32_t section = 0; section < VIP_SECTIONS; section++) {
        const int32_t first = memory->reset_latch ? VIP_CELLS_MONITOR : memory->stored[section];
        memory->reads[section] = first - (int32_t)(section * VIP_SECTION);
        if (memory->reset_latch)
            memory->writes[section] = VIP_NO_CELL;
    }
}

void vip_memory_divert_mirrors(vip_memory *memory) {
    for (uint32_t section = 0; section < VIP_SECTIONS; section++) {
        const uint32_t first = memory->writes[section];
        if (first != VIP_NO_CELL && first != section * VIP_SECTION) {
            memory->diverted |= (uint64_t)1 << section;
            memory->writes[section] = VIP_NO_CELL;
        }
    }
}
