/* Finds the firmware that the user has: in the folders of COSMAC_FIRMWARE, then in their data
 * folder. Files are recognised by content, whatever their names. */
#ifndef FRONTEND_HOST_FIRMWARE_STORE_H
#define FRONTEND_HOST_FIRMWARE_STORE_H

#include "firmware/catalogue.h"
#include "frontend/host/paths.h"
#include "vip/base/error.h"
#include "vip/base/sha1.h"

enum { FIRMWARE_MAX_SIZE = 0x4000 };

typedef struct {
    const firmware_entry *entry; /* NULL if the catalogue does not know it */
    uint8_t bytes[FIRMWARE_MAX_SIZE];
    size_t size;
    char title[96];
    file_path origin;
} found_firmware;

typedef void firmware_visitor(void *context, const found_firmware *found);

/* The entry for these bytes, which may go on past the image as a tape or a larger ROM does. */
const firmware_entry *firmware_recognise(const uint8_t *bytes, size_t size);

/* The firmware that a memory image starts with, or FIRMWARE_ROLES. */
firmware_role firmware_role_within(const uint8_t *bytes, size_t size);

/* Shows `visit` each known image in a raw dump, a hex listing, a zip archive or a tape. */
bool firmware_visit_file(const char *path, firmware_visitor *visit, void *context,
                         vip_error *error);

/* The same for every small file in the folders. */
void firmware_visit_all(firmware_visitor *visit, void *context);

/* The best image for a role. The error says which is missing and how to get it. */
bool firmware_find(firmware_role role, found_firmware *found, vip_error *error);

/* A file of this name in one of the folders, whatever it holds. */
bool firmware_find_named(const char *name, found_firmware *found);

/* Any image, known or not, that the user names. */
bool firmware_read(const char *path, firmware_role role, found_firmware *found, vip_error *error);

/* What --monitor asks for: a file, "open", or with NULL the best at hand. */
bool firmware_choose_monitor(const char *choice, found_firmware *found, vip_error *error);

#endif
