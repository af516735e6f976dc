/* The 1861's picture as a viewer sees it. */
#ifndef VIP_OUTPUT_SCREEN_H
#define VIP_OUTPUT_SCREEN_H

#include "vip/hardware/machine.h"

enum {
    SCREEN_PIXELS = CDP1861_WIDTH * CDP1861_HEIGHT,
    SCREEN_WHITE = VP590_WHITE,
    SCREEN_DARK = 8,
    SCREEN_BACKGROUNDS = VP590_BACKGROUNDS
};

/* Whatever its size in pixels, it is twice as wide as it is high. */
typedef struct {
    uint32_t width, height;
    bool in_colour;
    uint8_t background;            /* if it is: blue, black, green or red */
    uint8_t pixels[SCREEN_PIXELS]; /* a colour code, 0-7, or SCREEN_DARK */
} vip_screen;

typedef enum {
    SCREEN_LAST_FRAME,
    SCREEN_SO_FAR /* this frame as far as the beam has come, and the last one from there on */
} screen_moment;

void screen_capture(vip_screen *screen, const vip *machine, screen_moment moment);

/* How many of the picture's bytes the beam has passed. */
uint32_t screen_bytes_drawn(uint32_t beam);

/* The pixel at a place on the screen, once it is stretched to this height. */
static inline uint8_t screen_pixel_at(const vip_screen *screen, size_t x, size_t y, size_t height) {
    return screen
        ->pixels[y * screen->height / height * screen->width + x * screen->width / (2 * height)];
}

/* As 0xRRGGBB. */
uint32_t screen_rgb(const vip_screen *screen, uint8_t pixel);

/* On how many lines in a row each row is shown: 1, 2, or 4 as with CHIP-8. */
uint32_t screen_line_repeat(const vip_screen *screen);

#endif
