/* Binary formats that are no program for a VIP, known by how they start. */
#ifndef VIP_PROGRAM_SIGNATURES_H
#define VIP_PROGRAM_SIGNATURES_H

#include "vip/base/util.h"

/* "a PNG picture", and so on; NULL for none. `extension` has its dot. */
const char *foreign_format(const uint8_t *bytes, size_t size, const char *extension);

#endif
