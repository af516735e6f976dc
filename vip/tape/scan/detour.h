/* Where the signal fails in one channel, looks for it in the others. */
#ifndef VIP_TAPE_SCAN_DETOUR_H
#define VIP_TAPE_SCAN_DETOUR_H

#include "vip/tape/scan/slicer.h"

/* Whether another channel holds bytes in the slicer's next chunk. Much quicker than a search. */
bool detour_is_in_sight(const tape_slicer *slicer);

/* Adds to the slicer's route whatever detours give more bytes in its next three chunks, and returns
 * whether there were any. `at_start` says that the chunks begin before the data. */
bool detour_search(const tape_slicer *slicer, float usual_fit, bool at_start);

/* A seam was chosen for giving well-formed bytes, so their parity proves little: this takes all
 * trust from the bits beside one that are not clear. */
void detour_doubt_seams(const tape_route *route, bit_list *bits, float usual_fit);

#endif
