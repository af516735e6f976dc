/* The VIP decodes few address lines, so one byte shows at many addresses. */
#ifndef VIP_DEBUG_MIRRORS_H
#define VIP_DEBUG_MIRRORS_H

#include "vip/hardware/memory.h"

/* Mirrors lie a multiple of this apart. */
enum { MIRROR_STEP = VIP_PAGE };

/* Whether an address from `first` to `last` shows this cell of RAM or ROM. */
bool mirrors_show_cell(const vip_memory *memory, uint32_t first, uint32_t last, uint32_t cell);

/* Whether two addresses are the same, or show the same byte. */
bool mirrors_coincide(const vip_memory *memory, uint16_t a, uint16_t b);

#endif
