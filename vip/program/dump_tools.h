/* Undoes what `od`, `hexdump` and `xxd -e` do unless told otherwise: they count in octal, and show
 * words in the byte order of the computer, which is low byte first. */
#ifndef VIP_PROGRAM_DUMP_TOOLS_H
#define VIP_PROGRAM_DUMP_TOOLS_H

#include "vip/program/hex_reader.h"

/* Rewrites the lines of such a dump in place, and leaves any other text alone. */
void dump_tools_undo(hex_reader *r);

#endif
