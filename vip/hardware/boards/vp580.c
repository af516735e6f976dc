/* VP-580, through a VP-585 or the VP-590's sockets: a second keypad. It shares the key latch, and
 * answers on EF4. */
#include "vip/hardware/boards/board.h"

static bool ef4(const vip *machine) {
    return machine->expansion.second_keypad >> machine->keypad.latch & 1;
}

const vip_board board_vp580 = {"vp580", "VP-580 second keypad", .ef4 = ef4};
