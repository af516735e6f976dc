/* Names, and perhaps source lines, from a file beside the program. */
#ifndef VIP_PROGRAM_SYMBOL_FILE_H
#define VIP_PROGRAM_SYMBOL_FILE_H

#include "cdp1802/asm/source_map.h"
#include "cdp1802/asm/symbols.h"
#include "vip/base/error.h"

/* A bad file adds nothing. */
bool symbol_file_read(symbol_table *table, source_map *source, const char *text, const char *path,
                      vip_error *error);

#endif
