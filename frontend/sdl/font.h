/* The system's monospace font, drawn from a texture that fills as characters are needed. */
#ifndef FRONTEND_SDL_FONT_H
#define FRONTEND_SDL_FONT_H

#include <SDL.h>
#include <SDL_ttf.h>

#include "frontend/ui/canvas.h"
#include "vip/base/path.h"

enum { FONT_SLOTS_ACROSS = 16, FONT_SLOTS = 256 };

/* Without a font file it draws nothing. */
typedef struct {
    SDL_Renderer *renderer;
    file_path path;
    ui_font cell;
    TTF_Font *face;
    SDL_Texture *atlas;
    uint32_t slots[FONT_SLOTS]; /* which character each holds */
} text_font;

/* False if no font is installed. */
bool font_open(text_font *font, SDL_Renderer *renderer);
void font_close(text_font *font);

/* Lets go of the texture. The next font_use() makes another. */
void font_release(text_font *font);

void font_use(text_font *font, ui_font cell);
void font_draw(text_font *font, int32_t x, int32_t y, uint32_t character, uint32_t colour);

#endif
