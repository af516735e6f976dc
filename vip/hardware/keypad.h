/* The hex keypad.
 *
 *                +-------+    +---------+
 *   BUS0-BUS3 -->| latch |--->| 1 2 3 C |
 *       OUT 2 -->|       |    | 4 5 6 D |--> /EF3      while the latched key is down
 *                +-------+    | 7 8 9 E |
 *                             | A 0 B F |
 *                             +---------+
 *
 * Nothing scans or debounces it: a program asks for one key at a time.
 */
#ifndef VIP_HARDWARE_KEYPAD_H
#define VIP_HARDWARE_KEYPAD_H

#include <stdbool.h>
#include <stdint.h>

enum { VIP_KEYS = 16, VIP_MONITOR_KEY = 0xC /* held at reset, it enters the monitor */ };

/* Keys are bits: bit 10 is key A. */
typedef struct {
    uint16_t down;
    uint8_t latch;
    /* Which keys EF3 was tested for. No part of the hardware: front ends pace typing by it. */
    uint16_t tested, tested_last_frame;
} vip_keypad;

static inline void keypad_latch(vip_keypad *keypad, uint8_t data) {
    keypad->latch = data % VIP_KEYS;
}

static inline bool keypad_level(const vip_keypad *keypad) {
    return keypad->down >> keypad->latch & 1;
}

/* The level, for a program that tests EF3. */
static inline bool keypad_poll(vip_keypad *keypad) {
    keypad->tested |= (uint16_t)(1U << keypad->latch);
    return keypad_level(keypad);
}

static inline void keypad_end_frame(vip_keypad *keypad) {
    keypad->tested_last_frame = keypad->tested;
    keypad->tested = 0;
}

#endif
