#include "frontend/host/png_encoder.h"

#include <png.h>
#include <stdlib.h>

byte_list png_encode(const uint32_t *pixels, uint32_t width, uint32_t height, vip_error *error) {
    const size_t count = (size_t)width * height;
    uint8_t *rgb = allocate(count, 3);
    for (size_t i = 0; i < 3 * count; i++)
        rgb[i] = (uint8_t)(pixels[i / 3] >> (16 - 8 * (i % 3)));
    png_image image = {
        .version = PNG_IMAGE_VERSION, .width = width, .height = height, .format = PNG_FORMAT_RGB};
    byte_list bytes = {0};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    LIST_RESERVE(bytes, size);
    if (png_image_write_to_memory(&image, bytes.items, &size, 0, rgb, 0, NULL))
        bytes.count = size;
    else
        vip_error_set(error, "%s", image.message);
    free(rgb);
    return bytes;
}
