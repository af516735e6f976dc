/* The rows of a listing: an address, up to four bytes, a bar and the source. */
#ifndef CDP1802_ASM_LISTING_H
#define CDP1802_ASM_LISTING_H

#include "cdp1802/asm/asm.h"

/* Lists a line that made `size` bytes, with more rows if they need them. */
void asm_list_line(FILE *file, const assembly *result, uint32_t address, uint32_t size,
                   const char *text, size_t length);

#endif
