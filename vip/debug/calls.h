/* The 1802 has no call or return instruction: SEP does both, so which one it is has to be judged.
 */
#ifndef VIP_DEBUG_CALLS_H
#define VIP_DEBUG_CALLS_H

#include "vip/debug/past.h"

enum { MOST_INLINE_BYTES = 16 };

/* Whether a SEP that changes P is about to be fetched. */
bool sep_is_ahead(const vip *machine);

/* Whether it is the one by which a program gives up R0 for good, so that the 1861 can have it. */
bool sep_leaves_start_up(const vip *machine);

/* Whether the SEP about to be fetched goes back to a register that called this one. An SCRT return
 * is not such a SEP: it calls the routine that does the returning. */
bool sep_is_return(vip_timeline *timeline, const debug_host *host);

#endif
