/* The window is a module that is loaded on demand. SDL brings in some fifty libraries, which would
 * triple the start-up time and memory of every headless run, and which a server may not have. */
#ifndef FRONTEND_SDL_MODULE_H
#define FRONTEND_SDL_MODULE_H

#include "frontend/host/desk.h"

/* Runs the session until the user leaves. Fails if there is no display. */
typedef bool window_entry(desk *d, vip_error *error);

/* The module's one entry point. */
window_entry window_run;

#endif
