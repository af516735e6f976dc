/* Two recordings of one program repair each other. */
#ifndef VIP_TAPE_SCAN_REPAIR_H
#define VIP_TAPE_SCAN_REPAIR_H

#include "vip/tape/scan.h"

/* If every byte that both read well agrees, fills the damage of each from the other. Returns
 * whether they are copies; if not, neither changes. */
bool repair_from_copy(tape_recording *a, tape_recording *b);

#endif
