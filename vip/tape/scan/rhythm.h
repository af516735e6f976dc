/* Notices data that no leader announces, by its mix of short and long periods. It is quick and
 * rough: the equaliser has the last word. */
#ifndef VIP_TAPE_SCAN_RHYTHM_H
#define VIP_TAPE_SCAN_RHYTHM_H

#include "vip/tape/scan/intake.h"

/* The length of a 0 in samples, if what starts at `position` may be data; otherwise 0. */
float rhythm_period(tape_intake *intake, uint32_t channel, int64_t position);

#endif
