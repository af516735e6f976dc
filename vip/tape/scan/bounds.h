/* Decides where a program starts and ends, among whatever else is on the tape. */
#ifndef VIP_TAPE_SCAN_BOUNDS_H
#define VIP_TAPE_SCAN_BOUNDS_H

#include "vip/tape/scan/framer.h"

typedef enum {
    START_AFTER_LEADER, /* at once, or after damage */
    START_BARE,         /* no leader, but nothing shows that a byte went before */
    START_LATE          /* no leader, and the end of an earlier byte is heard */
} start_kind;

typedef struct {
    start_kind start;
    bool closed; /* the last byte is followed by a single 1, as at a true end */
} program_bounds;

/* Cuts `runs` down to those of one program, which may leave none. `leader_heard` says that the
 * bits begin in a leader. */
program_bounds bounds_settle(const bit_list *bits, run_list *runs, bool leader_heard);

#endif
