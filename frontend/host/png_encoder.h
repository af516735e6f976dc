/* Pixels to PNG, through libpng. */
#ifndef FRONTEND_HOST_PNG_ENCODER_H
#define FRONTEND_HOST_PNG_ENCODER_H

#include "vip/base/error.h"
#include "vip/base/util.h"

/* Pixels are 0xRRGGBB. Empty on failure. The caller frees it either way. */
byte_list png_encode(const uint32_t *pixels, uint32_t width, uint32_t height, vip_error *error);

#endif
