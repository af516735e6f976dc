#include "frontend/ui/layout.h"

#include "vip/base/util.h"

SDL_Rect cut_top(SDL_Rect *area, int32_t size) {
    const SDL_Rect strip = {area->x, area->y, area->w, CLAMP(size, 0, area->h)};
    area->y += strip.h;
    area->h -= strip.h;
    return strip;
}

SDL_Rect cut_bottom(SDL_Rect *area, int32_t size) {
    size = CLAMP(size, 0, area->h);
    area->h -= size;
    return (SDL_Rect){area->x, area->y + area->h, area->w, size};
}

SDL_Rect cut_left(SDL_Rect *area, int32_t size) {
    const SDL_Rect strip = {area->x, area->y, CLAMP(size, 0, area->w), area->h};
    area->x += strip.w;
    area->w -= strip.w;
    return strip;
}

SDL_Rect cut_right(SDL_Rect *area, int32_t size) {
    size = CLAMP(size, 0, area->w);
    area->w -= size;
    return (SDL_Rect){area->x + area->w, area->y, size, area->h};
}

SDL_Rect inset(SDL_Rect area, int32_t across, int32_t down) {
    return centred(area, MAX_OF(area.w - 2 * across, 0), MAX_OF(area.h - 2 * down, 0));
}

SDL_Rect centred(SDL_Rect area, int32_t width, int32_t height) {
    return (SDL_Rect){area.x + (area.w - width) / 2, area.y + (area.h - height) / 2, width, height};
}
