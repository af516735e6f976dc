/* A compiler for Octo, the language that CHIP-8 is written in today. See docs/octo.md. */
#ifndef VIP_OCTO_OCTO_H
#define VIP_OCTO_OCTO_H

#include "cdp1802/asm/asm.h"

/* As asm_assemble(), with the set-up's name, text, constants and listing. The program starts at
 * 0200 and has no gaps. */
assembly *octo_compile(const asm_setup *setup);

#endif
