/* What a host draws for the screens. Colours are 0xRRGGBB. */
#ifndef FRONTEND_UI_CANVAS_H
#define FRONTEND_UI_CANVAS_H

#include <stddef.h>

#include "frontend/ui/layout.h"

/* A monospace face of `size` pixels, set in cells of `width` by `height`. */
typedef struct {
    int32_t size, width, height;
} ui_font;

typedef struct {
    const uint32_t *pixels;
    int32_t width, height;
    uint64_t version; /* changes whenever the pixels do, so that a host may keep a copy */
} ui_image;

typedef struct {
    void *context;
    void (*fill)(void *context, ui_rect area, uint32_t colour, uint8_t opacity);
    /* One pixel thick, with both ends. */
    void (*line)(void *context, ui_point from, ui_point to, uint32_t colour);
    /* A Unicode character to each cell, from the top left of the first. */
    void (*text)(void *context, ui_font font, ui_point at, const uint32_t *characters, size_t count,
                 uint32_t colour);
    /* Stretched without smoothing. */
    void (*image)(void *context, const ui_image *image, ui_rect place);
    /* Until the next call, nothing is drawn outside the area. */
    void (*clip)(void *context, ui_rect area);
} ui_canvas;

#endif
