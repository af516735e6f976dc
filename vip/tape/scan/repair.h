/* Two recordings of one program repair each other. */
#ifndef VIP_TAPE_SCAN_REPAIR_H
#define VIP_TAPE_SCAN_REPAIR_H

#include "vip/tape/scan.h"

enum { COPY_DISTANCE = 16 }; /* recordings */

/* If every byte that both read well agrees, fills the damage of each from the other. Returns
 * whether they are copies; if not, neither changes. */
bool repair_from_copy(tape_recording *a, tape_recording *b);

/* Tries each recording with those shortly before it, and notes which are copies. */
void repair_among(tape_contents *contents);

#endif
