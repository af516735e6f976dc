/* Bare bytes in hex, with no addresses: pairs, words, packed digits or an array. */
#ifndef VIP_PROGRAM_HEX_DUMP_H
#define VIP_PROGRAM_HEX_DUMP_H

#include "vip/program/hex_reader.h"

hex_outcome read_hex_dump(hex_reader *r);

#endif
