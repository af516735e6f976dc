#include "frontend/host/canvas.h"

#include <string.h>

#include "vip/base/util.h"

enum { SCALE = 2, GLYPH_WIDTH = 3, GLYPH_HEIGHT = 5 };

/* Each octal digit is a row of three pixels. */
static const char CHARACTERS[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ.,:-#";
static const uint16_t GLYPHS[] = {
    075557, 026227, 071747, 071717, 055711, 074717, 074757, 071111, 075757, 075717, 025755,
    065656, 034443, 065556, 074647, 074644, 034553, 055755, 072227, 011152, 055655, 044447,
    057755, 065555, 025552, 065644, 025573, 065655, 034216, 072222, 055557, 055552, 055775,
    055255, 055222, 071247, 000002, 000024, 002020, 000700, 057575};

void canvas_fill(const canvas *c, int32_t x, int32_t y, int32_t width, int32_t height,
                 uint32_t colour) {
    for (int32_t row = MAX_OF(y, 0); row < MIN_OF(y + height, c->height); row++)
        for (int32_t column = MAX_OF(x, 0); column < MIN_OF(x + width, c->width); column++)
            c->pixels[row * c->width + column] = colour;
}

int32_t canvas_text(const canvas *c, int32_t x, int32_t y, const char *text, uint32_t colour) {
    for (; *text; text++, x += SCALE * (GLYPH_WIDTH + 1)) {
        const char *known = strchr(CHARACTERS, *text);
        for (int32_t dot = 0; known && dot < GLYPH_WIDTH * GLYPH_HEIGHT; dot++)
            if (GLYPHS[known - CHARACTERS] >> (GLYPH_WIDTH * GLYPH_HEIGHT - 1 - dot) & 1)
                canvas_fill(c, x + SCALE * (dot % GLYPH_WIDTH), y + SCALE * (dot / GLYPH_WIDTH),
                            SCALE, SCALE, colour);
    }
    return x;
}
