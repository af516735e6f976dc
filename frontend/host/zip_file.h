/* The small members of a zip archive, through minizip. */
#ifndef FRONTEND_HOST_ZIP_FILE_H
#define FRONTEND_HOST_ZIP_FILE_H

#include "vip/error.h"
#include "vip/util.h"

/* No firmware comes near these, and they keep a zip bomb from doing anything. */
enum { ZIP_MAX_MEMBERS = 256, ZIP_MAX_MEMBER_SIZE = 128 * 1024 };

bool is_zip(const byte_list *bytes);

/* Shows `visit` each member, passing over larger ones. */
typedef void zip_visitor(void *context, const uint8_t *bytes, size_t size);
bool zip_visit(byte_list bytes, zip_visitor *visit, void *context, vip_error *error);

#endif
