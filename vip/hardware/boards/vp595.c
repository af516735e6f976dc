/* VP-595: simple sound. The output port sets its divisor, and Q gates it. It takes the place of
 * the VIP's own tone. */
#include "vip/hardware/boards/board.h"

enum { BASE_HZ = 27535, DIVISOR_FOR_ZERO = 0x80 };

static void sound(const vip_expansion *boards, bool q, uint8_t output_port, vip_sound *now) {
    (void)boards;
    (void)q;
    const uint8_t n = output_port ? output_port : DIVISOR_FOR_ZERO;
    now->voices[VIP_VOICE_TONE].hz = (double)BASE_HZ / (n + 1);
}

const vip_board board_vp595 = {.sound = sound};
