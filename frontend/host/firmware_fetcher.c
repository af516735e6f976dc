#include "frontend/host/firmware_fetcher.h"

#include <stdlib.h>

#include "frontend/host/download.h"
#include "frontend/host/firmware_store.h"

static void tick_off(void *at_hand, const found_firmware *found) {
    ((bool *)at_hand)[found->entry - firmware_catalogue] = true;
}

static void plan(firmware_fetch *fetch) {
    const char *source = getenv("COSMAC_FIRMWARE_SOURCE");
    *fetch = (firmware_fetch){
        .source = path_format("%s", source && *source ? source : FIRMWARE_USUAL_SOURCE)};
    bool *at_hand = allocate(firmware_catalogue_size, sizeof *at_hand);
    user_firmware.visit_all(NULL, tick_off, at_hand);
    for (size_t i = 0; i < firmware_catalogue_size; i++)
        if (!at_hand[i] && firmware_published_name(&firmware_catalogue[i]))
            fetch->items[fetch->count++].entry = &firmware_catalogue[i];
    free(at_hand);
}

static void stop(firmware_fetch *fetch) {
    download_free(fetch->transfer);
    fetch->transfer = NULL;
}

static bool keep_if_genuine(fetch_item *item, const byte_list *bytes) {
    found_firmware found;
    if (!firmware_in_bytes(bytes->items, bytes->count, &found) || found.entry != item->entry)
        return vip_fail(&item->error,
                        "the source's %s does not have the SHA-1 %s, so it is not kept",
                        firmware_published_name(item->entry), item->entry->sha1);
    return firmware_keep(&found, &item->error);
}

static void step(firmware_fetch *fetch) {
    if (fetch->done == fetch->count)
        return;
    fetch_item *item = &fetch->items[fetch->done];
    if (!fetch->transfer)
        fetch->transfer = download_start(fetch->source.text, firmware_published_name(item->entry));
    download *d = fetch->transfer;
    if (download_poll(d) == DOWNLOAD_RUNNING)
        return;
    item->error = d->error;
    item->state =
        d->state == DOWNLOAD_DONE && keep_if_genuine(item, &d->bytes) ? FETCH_KEPT : FETCH_FAILED;
    fetch->done++;
    while (d->state == DOWNLOAD_UNREACHABLE && fetch->done < fetch->count)
        fetch->items[fetch->done++].state = FETCH_SKIPPED;
    stop(fetch);
}

const firmware_fetcher user_fetcher = {plan, step, stop};
