/* What the machine sounds like at this moment: a few square waves. */
#ifndef VIP_HARDWARE_TONE_H
#define VIP_HARDWARE_TONE_H

#include "vip/hardware/machine.h"

enum {
    VIP_VOICE_TONE,
    VIP_VOICE_TAPE,
    VIP_VOICE_CHANNELS,
    VIP_VOICES = VIP_VOICE_CHANNELS + VP550_CHANNELS
};

/* The 555 that Q gates. Its parts give 1530 Hz; no measurement is known. */
enum { VIP_TONE_HZ = 1400 };

typedef struct {
    double hz;   /* 0 for a steady level */
    float level; /* 0 for silence, 1 for full */
} vip_voice;

typedef struct {
    vip_voice voices[VIP_VOICES];
} vip_sound;

vip_sound vip_get_sound(const vip *machine);

#endif
