/* Which expansion boards there are, and their latches and memories. */
#ifndef VIP_HARDWARE_BOARDS_STATE_H
#define VIP_HARDWARE_BOARDS_STATE_H

#include "vip/hardware/cdp1861.h"

/* Each board's number, and its vip_board. Saved states store the numbers: add only at the end. */
/* clang-format off */
#define VIP_BOARDS(EACH)                                                                           \
    EACH(BOARD_VP570, board_vp570)                                                                 \
    EACH(BOARD_VP590, board_vp590)                                                                 \
    EACH(BOARD_VP580, board_vp580)                                                                 \
    EACH(BOARD_VP595, board_vp595)                                                                 \
    EACH(BOARD_VP550, board_vp550)                                                                 \
    EACH(BOARD_VP551, board_vp551)                                                                 \
    EACH(BOARD_VP601, board_vp601)                                                                 \
    EACH(BOARD_VP700, board_vp700)                                                                 \
    EACH(BOARD_VIDEO128, board_video128)
/* clang-format on */

#define BOARD_ID(id, board) id,
typedef enum { VIP_BOARDS(BOARD_ID) BOARD_COUNT } board_id;

#define BOARD_BIT(id) (1U << (id))

enum { VP590_WHITE = 7, VP590_BACKGROUNDS = 4 };
enum { VP550_CHANNELS = 4, VP550_SLOWEST_TEMPO = 50, VP550_FASTEST_TEMPO = 250 };

typedef struct {
    uint8_t ram[256];
    uint8_t mask; /* of the address bits that choose a colour; 0 before the first write */
    uint8_t background;
    uint8_t colours[2][CDP1861_PICTURE_BYTES]; /* of each byte of the 1861's two pictures */
} vp590_state;

typedef struct {
    uint8_t divisor, volume;
    uint8_t octave; /* 1 to 4; 0 while its clock is not connected */
} vp550_channel;

typedef struct {
    vp550_channel channels[VP550_CHANNELS];
    uint8_t tempo_hz; /* the knob */
} vp550_state;

typedef struct {
    bool key_down;
    /* No part of the hardware: typing is paced by them. They wrap. */
    uint32_t tests, reads;
} vp601_state;

/* A new field here needs a block of its own in saved states. */
typedef struct {
    uint32_t fitted;
    bool interrupt;      /* a board is holding /INT low */
    uint64_t next_event; /* the clock at which one will start to; UINT64_MAX for never */
    vp590_state colour;
    uint16_t second_keypad;
    vp550_state super_sound;
    vp601_state ascii;
} vip_expansion;

#endif
