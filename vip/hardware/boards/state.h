/* The expansion boards' latches and memories, as part of the machine. */
#ifndef VIP_HARDWARE_BOARDS_STATE_H
#define VIP_HARDWARE_BOARDS_STATE_H

#include "vip/hardware/cdp1861.h"

/* Saved states store these numbers. */
typedef enum {
    BOARD_VP570 = 0,
    BOARD_VP590 = 1,
    BOARD_VP580 = 2,
    BOARD_VP595 = 3,
    BOARD_VP550 = 4,
    BOARD_VP551 = 5,
    BOARD_VP601 = 6,
    BOARD_VP700 = 7,
    BOARD_VIDEO128 = 8,
    BOARD_COUNT
} board_id;

#define BOARD_BIT(id) (1U << (id))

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
