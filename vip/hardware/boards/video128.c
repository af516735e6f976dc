/* CHIP-10's video modification shows two DMA lines side by side, as 128 by 64 pixels. Nothing on
 * the bus changes, so all of it is in screen_capture(). */
#include "vip/hardware/boards/board.h"

const vip_board board_video128 = {.claims = CLAIM_VIDEO};
