/* Actions that write files: saved states, screenshots and recordings. */
#ifndef FRONTEND_SDL_FILES_H
#define FRONTEND_SDL_FILES_H

#include "frontend/sdl/window.h"

void save_to_slot(window *w);
void load_from_slot(window *w);

/* Each of these takes a new name in the current folder. */
void save_to_file(window *w);
void take_screenshot(window *w);
void toggle_gif(window *w);
void toggle_audio(window *w);
void toggle_input_recording(window *w);

bool records_gif(const window *w);
bool records_audio(const window *w);
bool records_input(const window *w);

#endif
