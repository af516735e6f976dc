#include "frontend/sdl/placement.h"

#include "vip/base/util.h"

enum { ORDINARY_SHORT_SIDE = 1000, USUAL_TITLE_BAR = 32 };

int32_t placement_scale(int display) {
    SDL_Rect screen = {0};
    SDL_GetDisplayBounds(display, &screen);
    return MAX_OF(MIN_OF(screen.w, screen.h) / ORDINARY_SHORT_SIDE, 1);
}

static ui_point scaled(ui_point size, int display) {
    const int32_t scale = placement_scale(display);
    return (ui_point){scale * size.x, scale * size.y};
}

/* What the desktop's panels leave free; boundless if that is not known. */
static SDL_Rect room_on(int display) {
    SDL_Rect room = {0};
    const bool known = SDL_GetDisplayUsableBounds(display, &room) == 0 && !SDL_RectEmpty(&room);
    return known ? room : (SDL_Rect){0, 0, INT16_MAX, INT16_MAX};
}

ui_point placement_first_size(ui_point wanted) {
    const ui_point size = scaled(wanted, 0);
    const SDL_Rect room = room_on(0);
    const int32_t widest = MIN_OF(room.w, (room.h - USUAL_TITLE_BAR) * size.x / size.y);
    return size.x <= widest ? size : (ui_point){widest, widest * size.y / size.x};
}

static SDL_Rect room_within_frame(SDL_Window *handle, int display) {
    const SDL_Rect room = room_on(display);
    int top = 0;
    int left = 0;
    int bottom = 0;
    int right = 0;
    SDL_GetWindowBordersSize(handle, &top, &left, &bottom, &right);
    return (SDL_Rect){room.x + left, room.y + top, room.w - left - right, room.h - top - bottom};
}

void placement_grow(SDL_Window *handle, ui_point wide, ui_point tall) {
    const int display = SDL_GetWindowDisplayIndex(handle);
    const SDL_Rect room = room_within_frame(handle, display);
    const bool is_upright = room.h > room.w && scaled(wide, display).x > room.w;
    const ui_point wanted = scaled(is_upright ? tall : wide, display);
    SDL_Rect old = {0};
    SDL_GetWindowPosition(handle, &old.x, &old.y);
    SDL_GetWindowSize(handle, &old.w, &old.h);
    const int32_t width = MAX_OF(old.w, MIN_OF(wanted.x, room.w));
    const int32_t height = MAX_OF(old.h, MIN_OF(wanted.y, room.h));
    if (width == old.w && height == old.h)
        return;
    SDL_SetWindowSize(handle, width, height);
    const int32_t x = MAX_OF(MIN_OF(old.x, room.x + room.w - width), room.x);
    const int32_t y = MAX_OF(MIN_OF(old.y, room.y + room.h - height), room.y);
    if (x != old.x || y != old.y)
        SDL_SetWindowPosition(handle, x, y);
}
