#include "vip/output/screen.h"

#include <string.h>

#include "vip/base/util.h"

uint32_t screen_bytes_drawn(uint32_t beam) {
    const int32_t line = (int32_t)beam / CDP1861_LINE_CYCLES - CDP1861_FIRST_LINE;
    const int32_t byte = (int32_t)beam % CDP1861_LINE_CYCLES - CDP1861_FIRST_REQUEST - 1;
    return (uint32_t)CLAMP(line * CDP1861_LINE_BYTES + CLAMP(byte, 0, CDP1861_LINE_BYTES), 0,
                           CDP1861_PICTURE_BYTES);
}

void screen_capture(vip_screen *screen, const vip *machine, screen_moment moment) {
    const cdp1861 *video = &machine->video;
    const uint32_t drawn = moment == SCREEN_SO_FAR ? screen_bytes_drawn(video->beam) : 0;
    const vp590_state *colour = &machine->expansion.colour;
    screen->width = board_is_fitted(machine, BOARD_VIDEO128) ? 2 * CDP1861_WIDTH : CDP1861_WIDTH;
    screen->height = SCREEN_PIXELS / screen->width;
    screen->in_colour = board_is_fitted(machine, BOARD_VP590);
    screen->background = colour->background;
    for (size_t slot = 0; slot < CDP1861_PICTURE_BYTES; slot++) {
        const size_t picture = (slot < drawn ? video->frame : ~video->frame) & 1;
        const uint8_t lit = screen->in_colour ? colour->colours[picture][slot] : SCREEN_WHITE;
        for (size_t bit = 0; bit < 8; bit++)
            screen->pixels[8 * slot + bit] =
                video->pictures[picture][slot] << bit & 0x80 ? lit : SCREEN_DARK;
    }
}

/* The colour board's are the values that other emulators use; none has been measured. */
uint32_t screen_rgb(const vip_screen *screen, uint8_t pixel) {
    static const uint32_t colours[] = {0x181818, 0xFF0000, 0x0000FF, 0xFF00FF,
                                       0x00FF00, 0xFFFF00, 0x00FFFF, 0xFFFFFF};
    static const uint32_t backgrounds[SCREEN_BACKGROUNDS] = {0x000080, 0x000000, 0x008000,
                                                             0x800000};
    return pixel < SCREEN_DARK ? colours[pixel]
           : screen->in_colour ? backgrounds[screen->background]
                               : 0;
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
