/* A listing of an Octo program, in the assembler's layout. */
#ifndef VIP_OCTO_LISTING_H
#define VIP_OCTO_LISTING_H

#include "cdp1802/asm/asm.h"

/* If it `jumps_to_main`, its first span is that jump, which no statement wrote. */
void octo_list(FILE *file, const assembly *result, bool jumps_to_main);

#endif
