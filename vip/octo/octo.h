/* A compiler for Octo, the language that CHIP-8 is written in today. See docs/octo.md. */
#ifndef VIP_OCTO_OCTO_H
#define VIP_OCTO_OCTO_H

#include "cdp1802/asm/asm.h"

/* As asm_assemble(), but it stops at the first error. The program starts at 0200 and has no gaps.
 */
assembly *octo_compile(const char *name, const char *text);

#endif
