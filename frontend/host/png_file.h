/* Pictures on disk. */
#ifndef FRONTEND_HOST_PNG_FILE_H
#define FRONTEND_HOST_PNG_FILE_H

#include "vip/base/error.h"
#include "vip/base/util.h"
#include "vip/output/screen.h"

/* Pixels are 0xRRGGBB. */
bool write_png(const char *path, const uint32_t *pixels, uint32_t width, uint32_t height,
               vip_error *error);

/* 512 by 256, the least at which every mode has whole pixels twice over. */
bool write_screenshot(const char *path, const vip *machine, vip_error *error);

/* The same file, in memory. The caller frees it. */
byte_list screenshot_bytes(const vip_screen *screen);

#endif
