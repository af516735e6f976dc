#include "frontend/host/png_file.h"

#include <png.h>
#include <stdlib.h>

#include "frontend/host/output_file.h"

enum { SCREENSHOT_WIDTH = 512, SCREENSHOT_HEIGHT = 256 };

bool write_png(const char *path, const uint32_t *pixels, uint32_t width, uint32_t height,
               vip_error *error) {
    output_file output;
    if (!output_open(&output, path, error))
        return false;
    const size_t count = (size_t)width * height;
    uint8_t *rgb = allocate(count, 3);
    for (size_t i = 0; i < 3 * count; i++)
        rgb[i] = (uint8_t)(pixels[i / 3] >> (16 - 8 * (i % 3)));
    png_image image = {
        .version = PNG_IMAGE_VERSION, .width = width, .height = height, .format = PNG_FORMAT_RGB};
    const bool encoded = png_image_write_to_stdio(&image, output.file, 0, rgb, 0, NULL);
    free(rgb);
    if (!encoded && !ferror(output.file))
        return output_fail(&output, image.message, error);
    return output_commit(&output, error);
}

bool write_screenshot(const char *path, const vip *machine, vip_error *error) {
    vip_screen screen;
    screen_capture(&screen, machine, SCREEN_LAST_FRAME);
    uint32_t *pixels = allocate((size_t)SCREENSHOT_WIDTH * SCREENSHOT_HEIGHT, sizeof *pixels);
    for (size_t y = 0; y < SCREENSHOT_HEIGHT; y++)
        for (size_t x = 0; x < SCREENSHOT_WIDTH; x++)
            pixels[y * SCREENSHOT_WIDTH + x] =
                screen_rgb(&screen, screen_pixel_at(&screen, x, y, SCREENSHOT_HEIGHT));
    const bool ok = write_png(path, pixels, SCREENSHOT_WIDTH, SCREENSHOT_HEIGHT, error);
    free(pixels);
    return ok;
}
