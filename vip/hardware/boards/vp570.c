/* VP-570: 4K of RAM a board, each jumpered to the next block, where it overrides the mirror. */
#include "vip/hardware/boards/board.h"

static void decode(vip_memory *memory) {
    for (uint32_t address = VIP_ONBOARD_RAM; address < memory->ram_size; address += VIP_SECTION)
        memory->stored[address / VIP_SECTION] = memory->writes[address / VIP_SECTION] =
            (uint16_t)address;
}

const vip_board board_vp570 = {.least_ram = 2 * VIP_ONBOARD_RAM, .decode = decode};
