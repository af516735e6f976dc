/* The 1802 has no call or return instruction: SEP does both, so which one it is has to be judged.
 */
#ifndef VIP_DEBUG_CALLS_H
#define VIP_DEBUG_CALLS_H

#include "vip/debug/past.h"

enum { MOST_INLINE_BYTES = 16 };

/* Whether the SEP about to be fetched goes back to a register that called this one. An SCRT return
 * is not such a SEP: it calls the routine that does the returning. */
bool sep_is_return(vip_timeline *timeline, const debug_host *host);

#endif
