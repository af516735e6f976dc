#include "frontend/terminal/blocks.h"

#include <stdio.h>
#include <string.h>

/* How a character cell is divided, and how much of the picture each of its dots covers. */
typedef struct {
    uint32_t across, down;
    uint32_t lines_per_dot;
    uint32_t pixels_per_cell; /* across */
} cell_plan;

static cell_plan plan_cells(const vip_screen *screen, uint32_t line_repeat, block_space space) {
    cell_plan plan = {1, 2, line_repeat,
                      screen->width > space.columns && screen->width > CDP1861_WIDTH ? 2 : 1};
    if (space.unicode &&
        (plan.pixels_per_cell > 1 || screen->height / line_repeat / 2 > space.rows)) {
        plan.across = 2;
        plan.down = 4;
    }
    while (screen->height / plan.lines_per_dot / plan.down > MAX_OF(space.rows, 4))
        plan.lines_per_dot *= 2;
    return plan;
}

/* The colour of any lit pixel under a dot. */
static uint8_t dot_colour(const vip_screen *screen, cell_plan plan, uint32_t x, uint32_t y) {
    const uint32_t width = MAX_OF(plan.pixels_per_cell / plan.across, 1);
    for (uint32_t i = 0; i < width * plan.lines_per_dot; i++) {
        const uint8_t pixel = screen->pixels[(y + i / width) * screen->width + x + i % width];
        if (pixel != SCREEN_DARK)
            return pixel;
    }
    return SCREEN_DARK;
}

static void put(byte_list *out, const char *text) {
    bytes_append(out, text, strlen(text));
}

static void put_cell(byte_list *out, uint32_t dots, cell_plan plan, bool unicode) {
    static const char *const halves[2][4] = {{" ", "\"", "o", "8"},
                                             {" ", "\u2580", "\u2584", "\u2588"}};
    if (plan.across == 1) {
        put(out, halves[unicode][dots]);
        return;
    }
    /* Braille numbers its dots down each column, and the bottom row last. */
    const uint32_t code = (dots & 0x07) | (dots >> 1 & 0x38) | (dots << 3 & 0x40) | (dots & 0x80);
    const uint8_t braille[] = {0xE2, (uint8_t)(0xA0 | code >> 6), (uint8_t)(0x80 | (code & 0x3F))};
    bytes_append(out, braille, sizeof braille);
}

/* The VIP's colour bits are red, blue, green; a terminal's are red, green, blue. */
static void put_colour(byte_list *out, uint8_t colour) {
    char escape[16];
    snprintf(escape, sizeof escape, "\033[%dm",
             colour == SCREEN_WHITE ? 39
                                    : 90 + ((colour & 1) | (colour & 4) >> 1 | (colour & 2) << 1));
    put(out, escape);
}

void blocks_draw(byte_list *out, const vip_screen *screen, uint32_t line_repeat,
                 block_space space) {
    const cell_plan plan = plan_cells(screen, line_repeat, space);
    uint8_t ink = SCREEN_WHITE;
    for (uint32_t y = 0; y < screen->height; y += plan.down * plan.lines_per_dot) {
        for (uint32_t x = 0; x < screen->width; x += plan.pixels_per_cell) {
            uint32_t dots = 0;
            uint8_t colour = ink;
            for (uint32_t dot = 0; dot < plan.across * plan.down; dot++) {
                const uint8_t pixel =
                    dot_colour(screen, plan, x + dot / plan.down * (plan.pixels_per_cell - 1),
                               y + dot % plan.down * plan.lines_per_dot);
                dots |= (uint32_t)(pixel != SCREEN_DARK) << dot;
                colour = pixel == SCREEN_DARK ? colour : pixel;
            }
            if (colour != ink)
                put_colour(out, ink = colour);
            put_cell(out, dots, plan, space.unicode);
        }
        put(out, "\033[K\r\n");
    }
    put(out, "\033[m");
}
