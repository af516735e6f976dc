/* Rectangles and small capitals on an array of pixels. It needs no font file, so that plots can be
 * made on a server. */
#ifndef FRONTEND_HOST_CANVAS_H
#define FRONTEND_HOST_CANVAS_H

#include <stdint.h>

typedef struct {
    uint32_t *pixels; /* 0xRRGGBB */
    int32_t width, height;
} canvas;

void canvas_fill(const canvas *c, int32_t x, int32_t y, int32_t width, int32_t height,
                 uint32_t colour);

/* Digits, capitals and ".,:-#", 8 pixels apart and 10 high. Returns the x after the text. */
int32_t canvas_text(const canvas *c, int32_t x, int32_t y, const char *text, uint32_t colour);

#endif
