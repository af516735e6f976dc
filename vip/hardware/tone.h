/* The tone.
 *
 *         +-----+
 *   Q --->| 555 |---> speaker      a square wave for as long as Q is set
 *         +-----+
 *
 * The machine makes no samples. It says which square waves are sounding at this moment; a sound
 * board may change the tone's, or add its own.
 */
#ifndef VIP_HARDWARE_TONE_H
#define VIP_HARDWARE_TONE_H

#include <stdbool.h>

/* The 555's parts give 1530 Hz; no measurement is known. */
enum { VIP_TONE_HZ = 1400 };

/* The last four are the boards'. */
enum { VIP_VOICE_TONE, VIP_VOICE_TAPE, VIP_VOICE_CHANNELS, VIP_VOICES = VIP_VOICE_CHANNELS + 4 };

typedef struct {
    double hz;   /* 0 for a steady level */
    float level; /* 0 for silence, 1 for full */
} vip_voice;

typedef struct {
    vip_voice voices[VIP_VOICES];
} vip_sound;

static inline vip_sound tone_sound(bool q) {
    return (vip_sound){.voices = {[VIP_VOICE_TONE] = {VIP_TONE_HZ, q}}};
}

#endif
