/* VP-700: Tiny BASIC in 4K of ROM at 0000. The VIP's own RAM then shows only in its mirrors, from
 * 1000 on. */
#include "vip/hardware/boards/board.h"

static void decode(vip_memory *memory) {
    vip_memory_inhibit(memory, 0, VIP_BOARD_ROM);
    /* Tiny BASIC fills colour RAM whether or not there is any, which would wreck its own screen. */
    vip_memory_inhibit(memory, VIP_ROM_ADDRESS, 0x10000);
    for (uint32_t address = 0; address < VIP_BOARD_ROM; address += VIP_SECTION)
        memory->stored[address / VIP_SECTION] = (uint16_t)(VIP_CELLS_BOARD_ROM + address);
}

const vip_board board_vp700 = {.decode = decode};
