/* Print-through: each turn of a reel copies itself faintly onto its neighbours, so a recording is
 * heard again a moment before and after itself. Being faint does not make something an echo, since
 * a tape can fade; it must also repeat what is louder nearby. */
#ifndef VIP_TAPE_SCAN_ECHO_H
#define VIP_TAPE_SCAN_ECHO_H

#include "vip/tape/scan/slicer.h"

/* Takes all trust from the bits that are an echo of others. Returns whether there were any. */
bool echo_mute(bit_list *bits, float usual_fit);

/* Whether one recording is only the echo of another, or its crosstalk in another channel. */
bool echo_is_of(const tape_recording *faint, const tape_recording *loud);

#endif
