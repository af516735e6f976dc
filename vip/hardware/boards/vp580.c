/* VP-580, through a VP-585 or the VP-590's sockets: a second keypad. It shares the key latch, and
 * answers on EF4. */
#include "vip/hardware/boards/board.h"

static bool ef4(const vip_expansion *boards, uint8_t key_latch) {
    return boards->second_keypad >> key_latch & 1;
}

const vip_board board_vp580 = {.claims = CLAIM_EF4, .ef4 = ef4};
