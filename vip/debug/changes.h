/* Which instruction last changed something. */
#ifndef VIP_DEBUG_CHANGES_H
#define VIP_DEBUG_CHANGES_H

#include "vip/debug/names.h"
#include "vip/debug/past.h"

typedef struct {
    uint16_t address;
    uint8_t mask;
} memory_bits;

typedef struct {
    bool found, interrupted;
    uint64_t start;   /* the clock before the instruction, in the program's own language */
    uint64_t written; /* the clock after its last write that changed them */
    uint8_t old, new; /* the bits before and after it */
} past_change;

/* The last write to a byte, through any of its mirrors, whether or not it changed it. */
past_result changes_find_write(vip_timeline *timeline, const debug_host *host, uint16_t address);

/* A CHIP-8 instruction that puts back what it found has changed nothing. Leaves the machine where
 * it is. */
past_change changes_find_last(vip_timeline *timeline, const debug_host *host,
                              const debug_names *names, memory_bits bits);

#endif
