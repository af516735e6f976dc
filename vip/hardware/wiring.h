/* What the CPU's pins are connected to. The cycle path and the fast path both go through here. */
#ifndef VIP_HARDWARE_WIRING_H
#define VIP_HARDWARE_WIRING_H

#include "vip/hardware/machine.h"

enum { VIP_PORT_DISPLAY = 1, VIP_PORT_KEYPAD = 2, VIP_PORT_PARALLEL = 3, VIP_N2 = 4 };
enum { VIP_EF_VIDEO = 1, VIP_EF_TAPE = 2, VIP_EF_KEYPAD = 3, VIP_EF_PORT = 4 };

/* Works out the memory map, from the RAM, the boards and the reset latch. */
void wiring_decode(vip *machine);

void wiring_write(vip *machine, uint16_t address, uint8_t data);
uint8_t wiring_input(vip *machine, uint8_t n);
void wiring_output(vip *machine, uint8_t n, uint8_t data);

/* Tells the boards of consecutive DMA bytes that have reached the picture. */
void wiring_dma(vip *machine, uint16_t address, uint32_t slot, uint32_t count);

/* The CPU tests a flag. Unlike vip_flag(), this is noticed by the deck and the keypad. */
bool wiring_test_flag(vip *machine, uint8_t ef);

static inline uint8_t wiring_requests(const vip *machine) {
    return (uint8_t)(cdp1861_requests(&machine->video) |
                     (machine->expansion.interrupt ? CDP1802_INTERRUPT : 0));
}

/* Whether a cycle could have reached a sound board's latches. */
static inline bool wiring_may_sound(const cdp1802_cycle *cycle) {
    return cycle->n == VIP_PORT_PARALLEL || (cycle->write && cycle->address >= VIP_ONBOARD_RAM);
}

static inline void wiring_latch_key(vip_keypad *keypad, uint8_t data) {
    keypad->latch = data % VIP_KEYS;
}

static inline bool wiring_test_key(vip_keypad *keypad) {
    keypad->tested |= (uint16_t)(1U << keypad->latch);
    return keypad->down >> keypad->latch & 1;
}

#endif
