/* Binary formats that are no program for a VIP, known by how they start. */
#ifndef VIP_PROGRAM_SIGNATURES_H
#define VIP_PROGRAM_SIGNATURES_H

#include "vip/base/util.h"

/* "a PNG picture", and so on; NULL for none. `extension` has its dot. */
const char *foreign_format(const uint8_t *bytes, size_t size, const char *extension);

/* A mark and its length. In it, '?' is any byte. */
#define MARK(text) text, sizeof(text) - 1
bool starts_with_mark(const uint8_t *bytes, size_t size, const char *mark, size_t length);

#endif
