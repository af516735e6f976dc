/* Keeps a window within its screen, be that small or upright. Sizes are given for an ordinary
 * display, and made larger for a fine one that leaves scaling to programs. */
#ifndef FRONTEND_SDL_PLACEMENT_H
#define FRONTEND_SDL_PLACEMENT_H

#include <SDL.h>

#include "frontend/ui/layout.h"

/* How many times larger. */
int32_t placement_scale(int display);

/* For a new window. If it has to shrink, it keeps its shape. */
ui_point placement_first_size(ui_point wanted);

/* Grows the window towards `wide`, or towards `tall` on an upright screen too narrow for that. */
void placement_grow(SDL_Window *handle, ui_point wide, ui_point tall);

#endif
