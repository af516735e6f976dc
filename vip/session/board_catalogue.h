/* The expansion boards in words: their names, and why some cannot be fitted together. */
#ifndef VIP_SESSION_BOARD_CATALOGUE_H
#define VIP_SESSION_BOARD_CATALOGUE_H

#include "vip/base/error.h"
#include "vip/hardware/expansion.h"

typedef struct {
    const char *name, *title;
    const char *aliases;    /* separated by commas */
    const char *ram_reason; /* for its limit on the RAM, if it has one */
} board_entry;

const board_entry *board_get(board_id id);

/* From a name such as "vp590", "VP-590" or "colour". BOARD_COUNT if there is none. */
board_id board_find(const char *name);

/* Their titles, separated by commas; "" for none. */
void boards_describe(uint32_t fitted, char *text, size_t size);

/* Fails, with the reason, if these boards cannot share a machine with this much RAM. */
bool boards_check(uint32_t fitted, uint32_t ram_size, vip_error *error);

#endif
