/* One side of a tape, put together from its captures and the user's edits. */
#ifndef VIP_TAPE_SIDE_H
#define VIP_TAPE_SIDE_H

#include "vip/tape/edits.h"

enum { SIDE_MAX_CAPTURES = 16 };

/* Zeroed, it is empty. */
typedef struct {
    tape_contents contents; /* as it was scanned */
    tape_edits edits;
} tape_capture;

void capture_free(tape_capture *capture);

/* The first capture's programs, each repaired from the others, and then those that only the others
 * hold. An edit outranks what was read; a guess gives way to it. Free the result. */
tape_contents side_assemble(const tape_capture *captures, size_t count);

#endif
