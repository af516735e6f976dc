/* A splice, or a sound card that drops a buffer, can take bytes away and leave the framing whole.
 * Nothing in that reading shows it, but another reading does. */
#ifndef VIP_TAPE_SLIPS_H
#define VIP_TAPE_SLIPS_H

#include "vip/tape/scan.h"

/* Marks as a dropout each place where `reading` skips what `other` has. */
void slips_mark(tape_recording *reading, const tape_recording *other);

#endif
