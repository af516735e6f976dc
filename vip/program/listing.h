/* Lines that start with an address, as people type them and dump tools print them, among titles and
 * comments. It never guesses at a mistyped byte. */
#ifndef VIP_PROGRAM_LISTING_H
#define VIP_PROGRAM_LISTING_H

#include "vip/program/hex_reader.h"

hex_outcome read_listing(hex_reader *r);

#endif
