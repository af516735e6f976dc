/* Makes the window, with whichever renderer costs least. */
#ifndef FRONTEND_SDL_RENDERER_H
#define FRONTEND_SDL_RENDERER_H

#include <SDL.h>

#include "frontend/ui/layout.h"

/* NULL on failure, with SDL's error set. The caller destroys both; `handle` may be set either way.
 */
SDL_Renderer *renderer_create(SDL_Window **handle, ui_point size, bool full);

#endif
