/* The listing that an assembler has left beside a program or its source. */
#ifndef VIP_SESSION_LISTING_BESIDE_H
#define VIP_SESSION_LISTING_BESIDE_H

#include "cdp1802/asm/asm.h"
#include "vip/program/listed_names.h"
#include "vip/session/host.h"

typedef struct {
    file_path path;
    program_bytes bytes;
    listed_names names;
    vip_error fault; /* why it could not be run, if it could not; it has the rest all the same */
} found_listing;

/* Whether there are more errors than a few slips would make. */
static inline bool seems_foreign(const assembly *ours) {
    return ours->error_count > 5;
}

/* For game.bin, that is game.bin.lst or game.lst, with the extension in any case. NULL unless there
 * is one that is an assembler's listing. */
found_listing *listing_beside(const session_host *host, const char *path);

/* The same, if it is of this source, which `ours` has failed on or has read otherwise. If the
 * listing looks stale, its bytes are warned. `why_not` is filled if a listing is passed over. */
found_listing *listing_of_source(const session_host *host, const char *path, const assembly *ours,
                                 vip_error *why_not);

void found_listing_free(found_listing *listing);

#endif
