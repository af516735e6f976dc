/* The table of symbols at the end of a listing. Its layout is learnt from the names whose values
 * the code has already shown: whether a value is before or after its name, and in which columns. */
#ifndef VIP_PROGRAM_LISTED_TABLE_H
#define VIP_PROGRAM_LISTED_TABLE_H

#include "cdp1802/asm/source_map.h"
#include "cdp1802/asm/symbols.h"
#include "vip/program/bytes.h"
#include "vip/program/listed_lines.h"

/* Adds to the names that the source lines define, and corrects them. */
void listed_table_read(symbol_table *symbols, const listed_lines *listing, const line_list *text,
                       const source_map *source, const program_bytes *program);

#endif
