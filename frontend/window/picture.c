#include "frontend/window/picture.h"

void picture_close(picture_view *view) {
    if (view->texture)
        SDL_DestroyTexture(view->texture);
    view->texture = NULL;
}

bool picture_update(picture_view *view, const vip_screen *screen) {
    bool changed = view->width != screen->width;
    if (changed)
        picture_close(view);
    view->width = screen->width;
    view->height = screen->height;
    uint32_t colours[SCREEN_DARK + 1];
    for (uint8_t code = 0; code <= SCREEN_DARK; code++)
        colours[code] = screen_rgb(screen, code);
    for (size_t i = 0; i < SCREEN_PIXELS; i++) {
        const uint32_t colour = colours[screen->pixels[i]];
        changed |= colour != view->pixels[i];
        view->pixels[i] = colour;
    }
    view->uploaded &= !changed;
    return changed;
}

SDL_Rect picture_draw(picture_view *view, const ui_state *ui, SDL_Rect area) {
    if (!view->texture)
        view->texture =
            SDL_CreateTexture(ui->renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STREAMING,
                              (int)view->width, (int)view->height);
    if (!view->uploaded)
        SDL_UpdateTexture(view->texture, NULL, view->pixels, (int)(view->width * sizeof(uint32_t)));
    view->uploaded = true;
    const int32_t step = (int32_t)view->width;
    const int32_t width = MAX_OF(MIN_OF(area.w, 2 * area.h) / step, 1) * step;
    const SDL_Rect place = centred(area, width, width / 2);
    SDL_RenderCopy(ui->renderer, view->texture, NULL, &place);
    return place;
}
