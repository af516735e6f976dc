/* libcosmac: an RCA COSMAC VIP, exact to the machine cycle. Installed as <cosmac/vip.h>.
 *
 *     cosmac_vip *vip = cosmac_create(firmware_monitor.bytes, firmware_monitor.size, 4096);
 *     cosmac_load(vip, 0x000, firmware_chip8.bytes, firmware_chip8.size);
 *     cosmac_load(vip, 0x200, program, program_size);
 *     cosmac_run_frame(vip);
 *     show(cosmac_picture(vip));
 *
 * A machine is deterministic, and shares nothing with another, so each may have its own thread.
 */
#ifndef VIP_LIBRARY_COSMAC_H
#define VIP_LIBRARY_COSMAC_H

#include <stddef.h>

#include "cdp1802/cpu.h"

#ifdef __cplusplus
extern "C" {
#endif

enum { COSMAC_WIDTH = 64, COSMAC_HEIGHT = 128 };

typedef struct cosmac_vip cosmac_vip;

/* Powered on, with RUN up and RAM all zeros. The monitor is copied; its size is a power of two up
 * to 1024. RAM is 1K to 4K, or a multiple of 4K up to 32K. NULL for other sizes, or if memory runs
 * out. */
cosmac_vip *cosmac_create(const uint8_t *monitor, size_t monitor_size, size_t ram_size);

/* A snapshot, which runs on by itself. NULL if memory runs out. */
cosmac_vip *cosmac_clone(const cosmac_vip *machine);

void cosmac_destroy(cosmac_vip *machine);

/* Puts bytes into RAM. If they do not all fit, it changes nothing and is false. */
bool cosmac_load(cosmac_vip *machine, uint16_t address, const uint8_t *bytes, size_t size);

/* The keys that are down, as bits: bit 10 is key A. */
void cosmac_set_keys(cosmac_vip *machine, uint16_t keys);

/* Flips RUN down and up. With key C down, the monitor then starts. */
void cosmac_reset(cosmac_vip *machine);

/* One machine cycle, and what was on the bus. */
cdp1802_cycle cosmac_tick(cosmac_vip *machine);

/* The same as that many ticks, but much faster. There are 220080 in a second. */
void cosmac_run(cosmac_vip *machine, uint32_t cycles);

/* Runs to the start of the next frame. */
void cosmac_run_frame(cosmac_vip *machine);

/* Machine cycles since reset. */
uint64_t cosmac_cycles(const cosmac_vip *machine);

/* The registers. Q also drives the tone. */
const cdp1802 *cosmac_cpu(const cosmac_vip *machine);

/* What a read would give, with no side effects. */
uint8_t cosmac_peek(const cosmac_vip *machine, uint16_t address);

/* The last whole frame: 128 lines of 8 bytes, with bit 7 leftmost. Valid until the machine runs. */
const uint8_t *cosmac_picture(const cosmac_vip *machine);

#ifdef __cplusplus
}
#endif

#endif
