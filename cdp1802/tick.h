/* cdp1802_tick(), for a board's own loop. The record is written a byte at a time, and a host stalls
 * on reading it back in words to return it. */
#ifndef CDP1802_TICK_H
#define CDP1802_TICK_H

#include "cdp1802/cpu.h"

void cdp1802_tick_into(cdp1802 *cpu, const cdp1802_bus *bus, cdp1802_cycle *cycle);

#endif
