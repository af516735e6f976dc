/* Opens SDL's sound devices. */
#ifndef FRONTEND_SDL_SOUND_DEVICE_H
#define FRONTEND_SDL_SOUND_DEVICE_H

#include <SDL.h>

#include "frontend/ui/line/host.h"

/* The caller frees them. */
name_list sound_device_names(line_direction direction);

/* Starts SDL's sound and opens a device, paused; 0 on failure. `name` is "" for the usual one, or
 * else any part of a name that only one device has. */
SDL_AudioDeviceID sound_device_open(line_direction direction, const char *name,
                                    const SDL_AudioSpec *wanted, vip_error *error);

/* SDL's sound ends with its last device, so the next is on a new connection to the sound server. */
void sound_device_close(SDL_AudioDeviceID device);

#endif
