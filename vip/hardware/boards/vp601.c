/* VP-601: an ASCII keyboard. A key strobes its code into the input port, and holds EF4 true while
 * it is down. */
#include "vip/hardware/boards/board.h"

enum { INPUT_PORT = 3 };

static uint8_t input(vip_expansion *boards, uint8_t n) {
    boards->ascii.reads += n == INPUT_PORT;
    return VIP_UNDRIVEN;
}

static bool ef4(const vip_expansion *boards, uint8_t key_latch) {
    (void)key_latch;
    return boards->ascii.key_down;
}

static void ef4_tested(vip_expansion *boards) {
    boards->ascii.tests++;
}

const vip_board board_vp601 = {
    .claims = CLAIM_EF4, .input = input, .ef4 = ef4, .ef4_tested = ef4_tested};
