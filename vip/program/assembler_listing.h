/* An assembler's listing. Whichever assembler printed it, the addresses, bytes and source stand in
 * columns, which are found from the lines whose addresses run on. */
#ifndef VIP_PROGRAM_ASSEMBLER_LISTING_H
#define VIP_PROGRAM_ASSEMBLER_LISTING_H

#include "vip/program/hex_reader.h"

hex_outcome read_assembler_listing(hex_reader *r);

#endif
