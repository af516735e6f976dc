/* Passes a person's key presses to the keypad so that none is lost.
 *
 * A tap on a modern keyboard can be shorter than a frame, and the monitor is deaf for ten frames
 * after each key. So a key stays down until the program has tested it, and while the program is
 * scanning the whole keypad, presses wait their turn. Otherwise a press goes through at once.
 */
#ifndef VIP_KEYS_TYPIST_H
#define VIP_KEYS_TYPIST_H

#include "vip/hardware/machine.h"

enum { TYPIST_QUEUE = 256 };

typedef struct {
    uint8_t key;
    bool down;
} key_change;

/* Zeroed, it is ready. */
typedef struct {
    key_change queue[TYPIST_QUEUE];
    size_t queued;
    uint16_t held;         /* by the person */
    uint16_t down;         /* on the keypad */
    uint16_t unseen;       /* changed since the program last tested them */
    uint16_t used;         /* ever tested */
    uint8_t age[VIP_KEYS]; /* frames since each changed */
    uint8_t frames_since_scan;
} vip_typist;

void typist_set_key(vip_typist *typist, uint8_t key, bool down);

/* After a reset the monitor has yet to see the keys that are down, however soon they are let go. */
void typist_note_reset(vip_typist *typist);

/* Call as each frame starts. */
void typist_frame(vip_typist *typist, const vip *machine);

/* Makes the changes whose time has come, and returns the keys now down. */
uint16_t typist_keys(vip_typist *typist);

/* Whether the program is waiting for any key, as the monitor and FX0A do. */
bool typist_is_scanned(const vip_typist *typist);

#endif
