/* An assembler's error, with its line and a caret under the part that is meant. */
#ifndef VIP_SESSION_SOURCE_QUOTE_H
#define VIP_SESSION_SOURCE_QUOTE_H

#include "cdp1802/asm/asm.h"
#include "vip/base/error.h"

void quote_error(vip_error *error, const source_map *map, const asm_message *message);

#endif
