/* The screens' canvas on an SDL renderer. */
#ifndef FRONTEND_SDL_CANVAS_H
#define FRONTEND_SDL_CANVAS_H

#include "frontend/sdl/font.h"

typedef struct {
    SDL_Renderer *renderer;
    text_font font;
    SDL_Texture *texture;
    ui_image uploaded; /* what the texture holds */
} sdl_canvas;

ui_canvas sdl_canvas_interface(sdl_canvas *canvas);

/* Lets go of the textures. The next drawing makes others. */
void sdl_canvas_release(sdl_canvas *canvas);

#endif
