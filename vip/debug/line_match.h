/* Where a line has gone, once its file has been edited. */
#ifndef VIP_DEBUG_LINE_MATCH_H
#define VIP_DEBUG_LINE_MATCH_H

#include "cdp1802/asm/source_map.h"

/* The line of `after` that is, or has replaced, this one of `before`. 0 if it has been deleted. */
uint32_t line_match(const source_text *before, const source_text *after, uint32_t line);

#endif
