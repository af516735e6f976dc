/* Intel HEX. Titles and comments may stand between the records. */
#ifndef VIP_PROGRAM_INTEL_HEX_H
#define VIP_PROGRAM_INTEL_HEX_H

#include "vip/program/hex_reader.h"

hex_outcome read_intel_hex(hex_reader *r);

#endif
