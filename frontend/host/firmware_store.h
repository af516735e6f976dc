/* Finds the firmware that the user has: in the folders of COSMAC_FIRMWARE, then in their data
 * folder. Files are recognised by content, whatever their names. */
#ifndef FRONTEND_HOST_FIRMWARE_STORE_H
#define FRONTEND_HOST_FIRMWARE_STORE_H

#include "frontend/host/paths.h"
#include "vip/session/firmware.h"

/* Every small file in the folders. */
extern const firmware_shelf user_firmware;

/* Shows `visit` each known image in a raw dump, a hex listing, a zip archive or a tape. */
bool firmware_visit_file(const char *path, firmware_visitor *visit, void *context,
                         vip_error *error);

/* The known image that these bytes are, raw or as a hex listing. */
bool firmware_in_bytes(const uint8_t *bytes, size_t size, found_firmware *found);

/* Where firmware_keep() puts it. */
file_path firmware_kept_path(const firmware_entry *entry);

/* Stores a known image in the user's folder. */
bool firmware_keep(const found_firmware *found, vip_error *error);

/* Any image, known or not, that the user names. */
bool firmware_read(const char *path, firmware_role role, found_firmware *found, vip_error *error);

/* What --monitor asks for: a file, "open", or with NULL the best at hand. */
bool firmware_choose_monitor(const char *choice, found_firmware *found, vip_error *error);

#endif
