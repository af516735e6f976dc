#include "frontend/sdl/canvas.h"

static SDL_Renderer *with_colour(const sdl_canvas *canvas, uint32_t colour, uint8_t opacity) {
    SDL_SetRenderDrawBlendMode(canvas->renderer,
                               opacity == 255 ? SDL_BLENDMODE_NONE : SDL_BLENDMODE_BLEND);
    SDL_SetRenderDrawColor(canvas->renderer, (uint8_t)(colour >> 16), (uint8_t)(colour >> 8),
                           (uint8_t)colour, opacity);
    return canvas->renderer;
}

static void fill(void *context, ui_rect area, uint32_t colour, uint8_t opacity) {
    SDL_RenderFillRect(with_colour(context, colour, opacity),
                       &(SDL_Rect){area.x, area.y, area.w, area.h});
}

static void line(void *context, ui_point from, ui_point to, uint32_t colour) {
    SDL_RenderDrawLine(with_colour(context, colour, 255), from.x, from.y, to.x, to.y);
}

static void text(void *context, ui_font font, ui_point at, const uint32_t *characters, size_t count,
                 uint32_t colour) {
    sdl_canvas *canvas = context;
    font_use(&canvas->font, font);
    for (size_t i = 0; i < count; i++)
        font_draw(&canvas->font, at.x + (int32_t)i * font.width, at.y, characters[i], colour);
}

static void release_texture(sdl_canvas *canvas) {
    if (canvas->texture)
        SDL_DestroyTexture(canvas->texture);
    canvas->texture = NULL;
    canvas->uploaded = (ui_image){0};
}

static void image(void *context, const ui_image *shown, ui_rect place) {
    sdl_canvas *canvas = context;
    if (shown->width != canvas->uploaded.width || shown->height != canvas->uploaded.height) {
        release_texture(canvas);
        canvas->texture =
            SDL_CreateTexture(canvas->renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STREAMING,
                              shown->width, shown->height);
    }
    if (shown->pixels != canvas->uploaded.pixels || shown->version != canvas->uploaded.version)
        SDL_UpdateTexture(canvas->texture, NULL, shown->pixels,
                          shown->width * (int)sizeof(uint32_t));
    canvas->uploaded = *shown;
    SDL_RenderCopy(canvas->renderer, canvas->texture, NULL,
                   &(SDL_Rect){place.x, place.y, place.w, place.h});
}

/* The renderer is spared a clip that cuts nothing off. */
static void clip(void *context, ui_rect area) {
    const sdl_canvas *canvas = context;
    const SDL_Rect wanted = {area.x, area.y, area.w, area.h};
    SDL_Rect whole;
    SDL_RenderGetViewport(canvas->renderer, &whole);
    SDL_RenderSetClipRect(canvas->renderer, SDL_RectEquals(&wanted, &whole) ? NULL : &wanted);
}

ui_canvas sdl_canvas_interface(sdl_canvas *canvas) {
    return (ui_canvas){canvas, fill, line, text, image, clip};
}

void sdl_canvas_release(sdl_canvas *canvas) {
    release_texture(canvas);
    font_release(&canvas->font);
}
