#include "frontend/sdl/renderer.h"

#include <string.h>

enum { GL_RENDERER_NAME = 0x1F01 };

static SDL_Renderer *create_hidden(SDL_Window **handle, ui_point size, bool full, uint32_t kind) {
    *handle =
        SDL_CreateWindow("cosmac", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x, size.y,
                         SDL_WINDOW_HIDDEN | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI |
                             (full ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0));
    return *handle ? SDL_CreateRenderer(*handle, -1, kind) : NULL;
}

/* With no graphics hardware, Mesa imitates some, at five times the cost of SDL's own drawing. */
static bool is_imitated(SDL_Renderer *renderer) {
    SDL_RendererInfo info;
    if (SDL_GetHint(SDL_HINT_RENDER_DRIVER) || strcmp(SDL_GetCurrentVideoDriver(), "x11") != 0 ||
        SDL_GetRendererInfo(renderer, &info) != 0 ||
        strncmp(info.name, "opengl", strlen("opengl")) != 0)
        return false;
    const char *(*get_string)(unsigned) = NULL;
    const void *address = SDL_GL_GetProcAddress("glGetString");
    memcpy(&get_string, &address, sizeof get_string); /* C has no cast for this */
    const char *name = get_string ? get_string(GL_RENDERER_NAME) : NULL;
    return name && (strstr(name, "llvmpipe") || strstr(name, "softpipe"));
}

SDL_Renderer *renderer_create(SDL_Window **handle, ui_point size, bool full) {
    SDL_Renderer *renderer = create_hidden(handle, size, full, 0);
    if (renderer && is_imitated(renderer)) {
        SDL_DestroyRenderer(renderer);
        SDL_DestroyWindow(*handle);
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
        renderer = create_hidden(handle, size, full, SDL_RENDERER_SOFTWARE);
    }
    if (renderer)
        SDL_ShowWindow(*handle);
    return renderer;
}
