/* A download of the firmware that is missing, as a host carries it out and a view shows it. */
#ifndef VIP_SESSION_FIRMWARE_FETCH_H
#define VIP_SESSION_FIRMWARE_FETCH_H

#include "vip/session/firmware.h"

typedef struct {
    const firmware_entry *entry;
    enum { FETCH_WAITING, FETCH_KEPT, FETCH_FAILED, FETCH_SKIPPED } state;
    vip_error error; /* why it failed */
} fetch_item;

typedef struct {
    file_path source;
    fetch_item items[FIRMWARE_ROLES];
    size_t count, done;
    void *transfer; /* the host's */
} firmware_fetch;

typedef struct {
    /* Names the source and lists what is missing. Nothing is asked of the source yet. */
    void (*plan)(firmware_fetch *fetch);
    /* Goes a little further without waiting, until `done` is `count`. */
    void (*step)(firmware_fetch *fetch);
    void (*stop)(firmware_fetch *fetch);
} firmware_fetcher;

static inline size_t fetch_kept(const firmware_fetch *fetch) {
    size_t kept = 0;
    for (size_t i = 0; i < fetch->count; i++)
        kept += fetch->items[i].state == FETCH_KEPT;
    return kept;
}

#endif
