#include "vip/screen.h"

#include <string.h>

void screen_capture(vip_screen *screen, const vip *machine, screen_moment moment) {
    const uint8_t *bytes =
        (moment == SCREEN_SO_FAR ? cdp1861_drawing : cdp1861_picture)(&machine->video);
    screen->width = CDP1861_WIDTH;
    screen->height = CDP1861_HEIGHT;
    for (size_t i = 0; i < SCREEN_PIXELS; i++)
        screen->pixels[i] = bytes[i / 8] << i % 8 & 0x80 ? SCREEN_WHITE : SCREEN_DARK;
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
