/* An assembly as Intel HEX, which unlike a binary keeps its addresses and gaps. */
#ifndef CDP1802_ASM_HEX_WRITER_H
#define CDP1802_ASM_HEX_WRITER_H

#include "cdp1802/asm/asm.h"

void assembly_write_hex(const assembly *result, FILE *file);

#endif
