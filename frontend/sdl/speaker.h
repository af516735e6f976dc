/* The sound device. While there
 * is no device, one is looked for now and then. */
#ifndef FRONTEND_SDL_SPEAKER_H
#define FRONTEND_SDL_SPEAKER_H

#include <SDL.h>

#include "vip/output/synth.h"

enum {
    SPEAKER_REST_MS = 250
}; /* how often speaker_rest() wants calling, while there is a device */

typedef struct {
    SDL_AudioDeviceID device;            /* 0 if there is none */
    double next_search, search_interval; /* in seconds */
    bool was_lost;
    double rests_since; /* 0 while it plays */
    vip_synth synth;
    float gain;
    double backlog; /* samples in the queue, smoothed */
} speaker;

void speaker_open(speaker *out);
void speaker_close(speaker *out);

/* A device has been unplugged, which may be this one. */
void speaker_lose(speaker *out, SDL_AudioDeviceID device);

/* The synth to play the next frames into, or NULL if nothing would be heard. */
vip_synth *speaker_begin(speaker *out, double speed, float gain);
void speaker_end(speaker *out);

/* Pauses the device once it has played what is queued, and closes it a little later, since even a
 * paused one keeps a thread awake. Both last until the next speaker_begin(). */
void speaker_rest(speaker *out);

#endif
