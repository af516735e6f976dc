/* The screens in an SDL window, with a speaker. */
#ifndef FRONTEND_SDL_WINDOW_H
#define FRONTEND_SDL_WINDOW_H

#include "frontend/host/desk.h"
#include "frontend/sdl/canvas.h"
#include "frontend/sdl/sleep.h"
#include "frontend/sdl/speaker.h"
#include "frontend/ui/app.h"

typedef struct {
    SDL_Window *handle;
    sdl_canvas canvas;
    speaker speaker;
    line_host line;
    sleeper sleeper;
    ui_app *app;
    uint32_t redraws; /* still owed after a change of size */
} window;

/* NULL if there is no display. */
window *window_open(desk *d, vip_error *error);
void window_close(window *w);

void window_handle_event(window *w, const SDL_Event *event);

/* Waits for the next frame, takes the events, and shows what the screens then draw. */
void window_step(window *w);

#endif
