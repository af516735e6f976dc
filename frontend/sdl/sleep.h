/* Sleeps until something happens to the window, or to the files that it watches. */
#ifndef FRONTEND_SDL_SLEEP_H
#define FRONTEND_SDL_SLEEP_H

#include <SDL.h>

#include "frontend/ui/file_watch.h"

/* Zeroed, it has never slept. */
typedef struct {
    bool has_notices;
    int notices;        /* a descriptor that tells of changes in folders */
    double alert_until; /* a change takes a few looks to settle */
} sleeper;

/* For at most so long. Where the system cannot wake it, it returns after a moment. */
void sleep_until_event(sleeper *s, SDL_Window *handle, const file_watch *watch, int32_t most_ms);
void sleeper_close(sleeper *s);

#endif
