/* Dividing the window up. */
#ifndef FRONTEND_UI_LAYOUT_H
#define FRONTEND_UI_LAYOUT_H

#include <SDL.h>

/* Each takes a strip off the area, and returns the strip. */
SDL_Rect cut_top(SDL_Rect *area, int32_t size);
SDL_Rect cut_bottom(SDL_Rect *area, int32_t size);
SDL_Rect cut_left(SDL_Rect *area, int32_t size);
SDL_Rect cut_right(SDL_Rect *area, int32_t size);

SDL_Rect inset(SDL_Rect area, int32_t across, int32_t down);
SDL_Rect centred(SDL_Rect area, int32_t width, int32_t height);

#endif
