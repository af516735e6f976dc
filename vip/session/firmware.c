#include "vip/session/firmware.h"

#include <stdio.h>
#include <string.h>

#include "firmware/firmware.h"
#include "vip/hardware/memory.h"

const firmware_entry *firmware_recognise(const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < firmware_catalogue_size; i++) {
        const firmware_entry *entry = &firmware_catalogue[i];
        char sha1[SHA1_TEXT_SIZE];
        if (size < entry->size)
            continue;
        sha1_text(bytes, entry->size, sha1);
        if (strcmp(sha1, entry->sha1) == 0)
            return entry;
    }
    return NULL;
}

firmware_role firmware_role_within(const uint8_t *bytes, size_t size) {
    const firmware_entry *entry = firmware_recognise(bytes, size);
    char sha1[SHA1_TEXT_SIZE];
    sha1_text(bytes, MIN_OF(size, FIRMWARE_CHIP10_HEAD), sha1);
    return entry                                          ? entry->role
           : strcmp(sha1, FIRMWARE_CHIP10_HEAD_SHA1) == 0 ? FIRMWARE_CHIP10
                                                          : FIRMWARE_ROLES;
}

void firmware_fill(found_firmware *found, const firmware_entry *entry, const uint8_t *bytes,
                   size_t size, const char *origin) {
    found->entry = entry;
    found->size = size;
    memcpy(found->bytes, bytes, size);
    snprintf(found->title, sizeof found->title, "%s", entry ? entry->title : path_name(origin));
    found->origin = path_format("%s", origin);
}

void firmware_open_monitor(found_firmware *found) {
    firmware_fill(found, NULL, firmware_monitor.bytes, firmware_monitor.size, "built in");
    snprintf(found->title, sizeof found->title, "open monitor");
}

void firmware_keep_best(void *context, const found_firmware *found) {
    const wanted_firmware *w = context;
    if (found->entry->role == w->role && (!w->best->entry || found->entry < w->best->entry))
        *w->best = *found;
}

void firmware_advise(const char *sha1, vip_error *error) {
    for (size_t i = 0; i < firmware_catalogue_size; i++) {
        const firmware_entry *entry = &firmware_catalogue[i];
        if (strcmp(entry->sha1, sha1) == 0 && firmware_published_name(entry))
            error->missing = entry->title;
    }
    text_append(error->text, sizeof error->text, ". %s your copy with 'cosmac firmware add FILE'",
                error->missing ? "Get it with 'cosmac firmware fetch', or add" : "Add");
}

bool firmware_find(const firmware_shelf *shelf, firmware_role role, found_firmware *found,
                   vip_error *error) {
    found->entry = NULL;
    if (role == FIRMWARE_CHIP8)
        firmware_fill(found, firmware_best(role), firmware_chip8.bytes, firmware_chip8.size,
                      "built in");
    else if (shelf->visit_all)
        shelf->visit_all(shelf->context, firmware_keep_best, &(wanted_firmware){role, found});
    if (found->entry)
        return true;
    vip_error_set(error, "this needs the %s, which cosmac may not distribute",
                  firmware_best(role)->title);
    firmware_advise(firmware_best(role)->sha1, error);
    return false;
}

bool firmware_has_hash(const found_firmware *firmware, const char *sha1) {
    char own[SHA1_TEXT_SIZE];
    sha1_text(firmware->bytes, firmware->size, own);
    return strcmp(own, sha1) == 0;
}

typedef struct {
    const char *sha1;
    found_firmware *found;
} monitor_search;

static void keep_match(void *context, const found_firmware *candidate) {
    const monitor_search *search = context;
    if (candidate->size <= VIP_MAX_MONITOR && !firmware_has_hash(search->found, search->sha1))
        *search->found = *candidate;
}

bool firmware_find_monitor(const firmware_shelf *shelf, const char *sha1, found_firmware *found) {
    if (!firmware_has_hash(found, sha1))
        firmware_open_monitor(found);
    if (!firmware_has_hash(found, sha1) && shelf->visit_all)
        shelf->visit_all(shelf->context, keep_match, &(monitor_search){sha1, found});
    return firmware_has_hash(found, sha1);
}
