/* The VIP's circuit board: its parts, and what each of the CDP1802's pins is connected to.
 *
 *                          +---------+
 *          1861 --> /EF1   |         |  A0-A15, BUS  <-> RAM and ROM
 *      cassette --> /EF2   |         |  INP 1, OUT 1 --> the 1861: on, off
 *        keypad --> /EF3   | CDP1802 |  OUT 2        --> the keypad's latch
 *        boards --> /EF4   |         |  INP 3, OUT 3 <-> input port, output port
 *          1861 --> /DMAO  |         |  N2           --> clears the reset latch
 *  1861, boards --> /INT   |         |  Q            --> tone, cassette and a light
 *                          +---------+
 *
 * vip_tick() runs it for one machine cycle. The fast path goes through the same connections.
 */
#ifndef VIP_HARDWARE_WIRING_H
#define VIP_HARDWARE_WIRING_H

#include "cdp1802/cpu.h"
#include "vip/hardware/cassette_deck.h"
#include "vip/hardware/cdp1861.h"
#include "vip/hardware/clock.h"
#include "vip/hardware/expansion.h"
#include "vip/hardware/keypad.h"
#include "vip/hardware/memory.h"
#include "vip/hardware/tap.h"

enum { VIP_PORT_DISPLAY = 1, VIP_PORT_KEYPAD = 2, VIP_PORT_PARALLEL = 3, VIP_N2 = 4 };
enum { VIP_EF_VIDEO = 1, VIP_EF_TAPE = 2, VIP_EF_KEYPAD = 3, VIP_EF_PORT = 4 };

typedef struct vip {
    vip_memory memory;
    cdp1802 cpu;
    cdp1861 video;
    vip_keypad keypad;
    vip_deck deck;
    vip_expansion expansion;
    uint8_t output_port, input_port;
    uint64_t clock;       /* cycles since power-on; input is stamped with it */
    uint64_t frames;      /* likewise; the 1861 counts from reset */
    uint64_t reset_clock; /* the clock when RUN last went up */
    vip_tap tap;
} vip;

/* Runs one machine cycle. */
void wiring_tick(vip *machine, cdp1802_cycle *cycle);

static inline cdp1802_cycle vip_tick(vip *machine) {
    cdp1802_cycle cycle;
    wiring_tick(machine, &cycle);
    return cycle;
}

/* What a read would give now. It has no side effects. */
static inline uint8_t vip_peek(const vip *machine, uint16_t address) {
    return machine->memory.cells[vip_memory_cell(&machine->memory, address)];
}

/* EF1 to EF4, with no side effects. */
bool vip_flag(const vip *machine, uint8_t ef);

/* Works out the memory map, from the RAM, the boards and the reset latch. */
void wiring_decode(vip *machine);

void wiring_write(vip *machine, uint16_t address, uint8_t data);
uint8_t wiring_input(vip *machine, uint8_t n);
void wiring_output(vip *machine, uint8_t n, uint8_t data);

/* Tells the boards of DMA bytes that have reached the picture. */
void wiring_dma(vip *machine, const board_dma *taken);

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

#endif
