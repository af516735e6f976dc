/* SDL's keys, mouse and controllers as the screens' events. */
#ifndef FRONTEND_SDL_INPUT_H
#define FRONTEND_SDL_INPUT_H

#include <SDL.h>

#include "frontend/ui/event.h"

/* Returns false if it is nothing to them. The mouse's place is left in the window's own units. */
bool input_translate(const SDL_Event *from, ui_event *event);

const char *input_key_name(int32_t place);

#endif
