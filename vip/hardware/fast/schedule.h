/* The fast path: the same machine as vip_tick() runs, and nothing to learn about the VIP. It finds
 * how far the CPU can go before the 1861 could make a request, runs whole instructions up to there,
 * and serves DMA bursts and idle spells whole. */
#ifndef VIP_HARDWARE_FAST_SCHEDULE_H
#define VIP_HARDWARE_FAST_SCHEDULE_H

#include "vip/hardware/sieve.h"
#include "vip/hardware/wiring.h"

/* Leaves interrupts, a board's events and the last cycles before `until` or a frame's end to
 * vip_tick(), and also what the sieve catches, if there is one. Returns whether it stopped because
 * the sound may have changed. */
bool fast_run(vip *machine, uint64_t until, const vip_sieve *sieve);

#endif
