/* What a listing tells besides its bytes: names, and the source. */
#ifndef VIP_PROGRAM_LISTED_NAMES_H
#define VIP_PROGRAM_LISTED_NAMES_H

#include "cdp1802/asm/source_map.h"
#include "cdp1802/asm/symbols.h"
#include "vip/program/bytes.h"
#include "vip/program/listed_lines.h"

/* Zeroed but for its path, it is empty. */
typedef struct {
    const char *path;
    symbol_table symbols;
    source_map source; /* one file, with the listing's line numbers and only the source's text */
    bool is_ours;      /* `cosmac asm` printed it */
} listed_names;

/* `program` holds the listing's bytes. */
void listed_names_take(listed_names *names, const listed_lines *listing, const line_list *text,
                       const program_bytes *program);
void listed_names_free(listed_names *names);

#endif
