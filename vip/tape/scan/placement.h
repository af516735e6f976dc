/* Gives the bytes their addresses. The tape has none, so the number of bytes in each dropout is
 * inferred: from how long it lasts, and from the whole being a number of pages. */
#ifndef VIP_TAPE_SCAN_PLACEMENT_H
#define VIP_TAPE_SCAN_PLACEMENT_H

#include "vip/tape/scan/bounds.h"

/* Sets the recording's size, bytes, stray_bytes and leaderless. There is at least one run. */
void placement_fill(tape_recording *recording, const bit_list *bits, const run_list *runs,
                    program_bounds bounds, double rate);

#endif
