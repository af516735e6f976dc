/* An assembler's listing. Whichever assembler printed it, the addresses, bytes and source stand in
 * columns, which are found from the lines whose addresses run on. */
#ifndef VIP_PROGRAM_ASSEMBLER_LISTING_H
#define VIP_PROGRAM_ASSEMBLER_LISTING_H

#include "vip/program/hex_reader.h"
#include "vip/program/listed_names.h"

/* `names` may be NULL. It is filled only if the listing is read. */
hex_outcome read_assembler_listing(hex_reader *r, listed_names *names);

#endif
