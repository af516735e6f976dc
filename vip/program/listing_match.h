/* Whether a listing is of a given program, or of a given source. */
#ifndef VIP_PROGRAM_LISTING_MATCH_H
#define VIP_PROGRAM_LISTING_MATCH_H

#include "cdp1802/asm/source_map.h"
#include "vip/program/bytes.h"

typedef struct {
    bool agrees;      /* the program has every byte of the listing, from its own start on */
    int32_t distance; /* from the listing's addresses to the program's */
    uint32_t address; /* in the listing, of the first byte that it lacks */
} bytes_match;

/* The program may have the listing's addresses, or start where one of its runs of bytes does. */
bytes_match listing_match_bytes(const program_bytes *listed, const program_bytes *program);

typedef struct {
    bool is_related;       /* most of the source's statements are in the listing */
    uint32_t changed_line; /* the first that is not as it is listed; 0 if there is none */
} source_match;

/* `listed` has the listing as its first file. Comments, blanks and case do not count. */
source_match listing_match_source(const source_map *listed, const source_map *written,
                                  uint32_t file);

/* Whether the listing has this statement. */
bool listing_has_statement(const source_map *listed, const char *line);

#endif
