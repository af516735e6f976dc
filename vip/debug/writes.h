/* What a write has replaced. A hook sees a cycle only once it has run, so the old value is noted
 * beforehand. */
#ifndef VIP_DEBUG_WRITES_H
#define VIP_DEBUG_WRITES_H

#include "vip/debug/past.h"

typedef struct {
    uint8_t endangered; /* what the instruction under way will overwrite, if it writes */
    uint8_t old;        /* what the last write did overwrite */
} write_scan;

write_scan writes_begin(const vip *machine);

/* Call after each cycle. Returns the bits of RAM that it has changed. */
uint8_t writes_follow(write_scan *scan, const vip *machine, const cdp1802_cycle *cycle);

/* The interpreter uses VX as scratch, so the V registers are compared between instructions. */
typedef struct {
    uint8_t before[16], after[16]; /* the last CHIP-8 instruction that has ended */
} register_scan;

register_scan registers_begin(vip_timeline *timeline, const chip8_view *view);

/* Call after each cycle. Returns whether it has ended a CHIP-8 instruction. */
bool registers_follow(register_scan *scan, const chip8_view *view, const vip *machine,
                      const cdp1802_cycle *cycle);

#endif
