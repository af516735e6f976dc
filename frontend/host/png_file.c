#include "frontend/host/png_file.h"

#include <stdlib.h>

#include "frontend/host/output_file.h"
#include "frontend/host/png_encoder.h"

enum { SCREENSHOT_WIDTH = 512, SCREENSHOT_HEIGHT = 256 };

bool write_png(const char *path, const uint32_t *pixels, uint32_t width, uint32_t height,
               vip_error *error) {
    vip_error cause;
    const byte_list bytes = png_encode(pixels, width, height, &cause);
    const bool ok = bytes.count > 0 ? write_file(path, bytes.items, bytes.count, error)
                                    : vip_fail(error, "cannot write %s: %s", path, cause.text);
    free(bytes.items);
    return ok;
}

/* The caller frees them. */
static uint32_t *pixels_of(const vip_screen *screen) {
    uint32_t *pixels = allocate((size_t)SCREENSHOT_WIDTH * SCREENSHOT_HEIGHT, sizeof *pixels);
    for (size_t y = 0; y < SCREENSHOT_HEIGHT; y++)
        for (size_t x = 0; x < SCREENSHOT_WIDTH; x++)
            pixels[y * SCREENSHOT_WIDTH + x] =
                screen_rgb(screen, screen_pixel_at(screen, x, y, SCREENSHOT_HEIGHT));
    return pixels;
}

bool write_screenshot(const char *path, const vip *machine, vip_error *error) {
    vip_screen screen;
    screen_capture(&screen, machine, SCREEN_LAST_FRAME);
    uint32_t *pixels = pixels_of(&screen);
    const bool ok = write_png(path, pixels, SCREENSHOT_WIDTH, SCREENSHOT_HEIGHT, error);
    free(pixels);
    return ok;
}

byte_list screenshot_bytes(const vip_screen *screen) {
    uint32_t *pixels = pixels_of(screen);
    const byte_list bytes =
        png_encode(pixels, SCREENSHOT_WIDTH, SCREENSHOT_HEIGHT, &(vip_error){0});
    free(pixels);
    return bytes;
}
