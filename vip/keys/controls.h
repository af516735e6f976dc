/* Guesses which keys a game means for up, down, left, right and fire, from the keys it tests. */
#ifndef VIP_KEYS_CONTROLS_H
#define VIP_KEYS_CONTROLS_H

#include "vip/hardware/machine.h"

typedef enum {
    CONTROL_UP,
    CONTROL_DOWN,
    CONTROL_LEFT,
    CONTROL_RIGHT,
    CONTROL_A,
    CONTROL_B,
    CONTROL_COUNT
} game_control;

/* Zeroed, it has seen nothing. */
typedef struct {
    uint8_t freshness[VIP_KEYS]; /* frames for which each key still counts as being polled */
    uint16_t singled_out;        /* ever tested other than by a scan of all the keys */
    uint8_t scan_echo;           /* frames for which a lone test may be the monitor's debounce */
} key_watch;

/* Call as each frame starts. */
void key_watch_frame(key_watch *watch, const vip *machine);

/* The keys that the program has tested in the last half second. */
uint16_t key_watch_polled(const key_watch *watch);

void controls_guess(const key_watch *watch, uint8_t keys[CONTROL_COUNT]);

#endif
