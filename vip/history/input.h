/* Everything that the outside world can do to a running machine, stamped with its cycle. */
#ifndef VIP_HISTORY_INPUT_H
#define VIP_HISTORY_INPUT_H

#include "vip/hardware/machine.h"

/* Recordings store these numbers. */
typedef enum {
    VIP_INPUT_KEYS = 0,       /* the keys that are down */
    VIP_INPUT_RUN_SWITCH = 1, /* 1 for up */
    VIP_INPUT_DECK_MOTION = 2,
    VIP_INPUT_DECK_WIND = 3,
    VIP_INPUT_SECOND_KEYS = 4,
    VIP_INPUT_ASCII = 5, /* a code with VIP_ASCII_DOWN, or 0 to let go */
    VIP_INPUT_KINDS
} vip_input_kind;

enum { VIP_ASCII_DOWN = 0x80 };

typedef struct {
    uint64_t clock;
    vip_input_kind kind;
    uint32_t value;
} vip_input;

void vip_apply(vip *machine, vip_input_kind kind, uint32_t value);

#endif
