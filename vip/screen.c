#include "vip/screen.h"

#include <string.h>

/* How many of the picture's bytes the beam has passed. */
static uint32_t bytes_drawn(uint32_t beam) {
    const int32_t line = (int32_t)beam / CDP1861_LINE_CYCLES - CDP1861_FIRST_LINE;
    const int32_t byte = (int32_t)beam % CDP1861_LINE_CYCLES - CDP1861_FIRST_REQUEST - 1;
    return (uint32_t)CLAMP(line * CDP1861_LINE_BYTES + CLAMP(byte, 0, CDP1861_LINE_BYTES), 0,
                           CDP1861_PICTURE_BYTES);
}

void screen_capture(vip_screen *screen, const vip *machine, screen_moment moment) {
    const cdp1861 *video = &machine->video;
    const uint32_t drawn = moment == SCREEN_SO_FAR ? bytes_drawn(video->beam) : 0;
    screen->width = CDP1861_WIDTH;
    screen->height = CDP1861_HEIGHT;
    for (size_t slot = 0; slot < CDP1861_PICTURE_BYTES; slot++) {
        const uint8_t byte = (slot < drawn ? cdp1861_drawing(video) : cdp1861_picture(video))[slot];
        for (size_t bit = 0; bit < 8; bit++)
            screen->pixels[8 * slot + bit] = byte << bit & 0x80 ? SCREEN_WHITE : SCREEN_DARK;
    }
}

uint32_t screen_rgb(const vip_screen *screen, uint8_t pixel) {
    (void)screen;
    return pixel == SCREEN_DARK ? 0x000000 : 0xFFFFFF;
}

uint32_t screen_line_repeat(const vip_screen *screen) {
    uint32_t repeat = 2 * screen->height / screen->width;
    for (size_t y = 1; y < screen->height; y++) {
        const uint8_t *line = screen->pixels + y * screen->width;
        while (y % repeat != 0 && memcmp(line, line - screen->width, screen->width) != 0)
            repeat /= 2;
    }
    return repeat;
}
