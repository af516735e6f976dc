/* Loads a tape as a person would: holds C at reset, keys in 0000, B and the page count, and waits
 * for the picture to come back. The monitor's own code does the reading. */
#ifndef VIP_TAPE_LOADER_H
#define VIP_TAPE_LOADER_H

#include "vip/hardware/machine.h"
#include "vip/tape/signal.h"

typedef enum {
    LOADER_BUSY,
    LOADER_DONE,
    LOADER_PARITY_ERROR, /* done, but the monitor lit Q */
    LOADER_TAPE_RAN_OUT,
    LOADER_IGNORED /* the monitor never listened to the tape */
} loader_status;

typedef struct {
    uint8_t pages;
    bool q_was_lit;
} tape_loader;

/* `machine` has just been powered on. */
tape_loader loader_start(vip *machine, const tape_signal *tape, uint8_t pages);

/* Call at the start of every frame. */
loader_status loader_step(tape_loader *loader, vip *machine);

/* Runs the machine, unthrottled, until the load ends. */
loader_status loader_finish(tape_loader *loader, vip *machine);

/* Sets R3-RF as RCA's monitor leaves them after it has loaded `size` bytes at 0000. No program on a
 * real VIP starts with them clear, and some count on that. */
void loader_leave_registers(vip *machine, size_t size);

#endif
