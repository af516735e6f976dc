/* The window and the sound devices are a module that is loaded on demand. SDL brings in some fifty
 * libraries, which would triple the start-up time and memory of every headless run, and which a
 * server may not have. */
#ifndef FRONTEND_SDL_MODULE_H
#define FRONTEND_SDL_MODULE_H

#include "frontend/host/desk.h"
#include "frontend/ui/line/host.h"

/* Runs the session until the user leaves. Fails if there is no display. */
typedef bool window_entry(desk *d, vip_error *error);

/* Zeroed: the usual devices, and a new file in the current folder for each capture. */
typedef struct {
    const char *device, *capture;
} line_wishes;

/* It needs no display, and opens nothing yet. The caller frees its context. */
typedef line_host line_entry(const line_wishes *wishes);

/* The module's entry points. */
window_entry window_run;
line_entry line_connect;

#endif
