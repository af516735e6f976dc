/* Warnings of what works in most emulators, and bites on a real VIP. Each is given once for each
 * instruction that causes it. */
#ifndef VIP_DEBUG_WARNINGS_H
#define VIP_DEBUG_WARNINGS_H

#include "vip/debug/past.h"

typedef enum { WARNINGS_OFF, WARNINGS_ON, WARNINGS_STOP } warning_mode;

/* Zeroed, it is off. */
typedef struct {
    const debug_host *host; /* who is told */
    warning_mode mode;
    uint16_t stack_floor, stack_top; /* for 1802 programs; both 0 if the user has not said */
    uint32_t loaded_size;            /* RAM below this counts as initialised */
    struct warning_memory *memory;
} debug_warnings;

/* Forgets what it knows of the machine, for a new program. */
void warnings_reset(debug_warnings *warnings, uint32_t loaded_size);
void warnings_free(debug_warnings *warnings);

/* Notes a byte that the user has set. */
void warnings_initialised(debug_warnings *warnings, uint32_t cell, uint64_t clock);

/* Call before a run: it catches up on the writes that it has not seen. */
void warnings_resume(debug_warnings *warnings, vip_timeline *timeline);

/* Returns whether it warned. */
bool warnings_check(debug_warnings *warnings, const chip8_view *view, const vip *machine,
                    const cdp1802_cycle *cycle);

#endif
