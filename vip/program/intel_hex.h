/* Intel HEX. Titles and comments may stand between the records. */
#ifndef VIP_PROGRAM_INTEL_HEX_H
#define VIP_PROGRAM_INTEL_HEX_H

#include "vip/program/bytes.h"

bool is_intel_hex(const char *text);
bool read_intel_hex(program_bytes *program, char *text, vip_error *error);

#endif
