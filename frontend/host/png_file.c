#include "frontend/host/png_file.h"

#include <png.h>
#include <stdlib.h>

#include "frontend/host/output_file.h"

enum { SCREENSHOT_WIDTH = 512, SCREENSHOT_HEIGHT = 256 };

/* Empty if it cannot be done, and `image` then says why. */
static byte_list encode(png_image *image, const uint32_t *pixels, uint32_t width, uint32_t height) {
    const size_t count = (size_t)width * height;
    uint8_t *rgb = allocate(count, 3);
    for (size_t i = 0; i < 3 * count; i++)
        rgb[i] = (uint8_t)(pixels[i / 3] >> (16 - 8 * (i % 3)));
    *image = (png_image){
        .version = PNG_IMAGE_VERSION, .width = width, .height = height, .format = PNG_FORMAT_RGB};
    byte_list bytes = {0};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(*image);
    LIST_RESERVE(bytes, size);
    if (png_image_write_to_memory(image, bytes.items, &size, 0, rgb, 0, NULL))
        bytes.count = size;
    free(rgb);
    return bytes;
}

bool write_png(const char *path, const uint32_t *pixels, uint32_t width, uint32_t height,
               vip_error *error) {
    png_image image;
    const byte_list bytes = encode(&image, pixels, width, height);
    const bool ok = bytes.count > 0 ? write_file(path, bytes.items, bytes.count, error)
                                    : vip_fail(error, "cannot write %s: %s", path, image.message);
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
    png_image image;
    uint32_t *pixels = pixels_of(screen);
    const byte_list bytes = encode(&image, pixels, SCREENSHOT_WIDTH, SCREENSHOT_HEIGHT);
    free(pixels);
    return bytes;
}
