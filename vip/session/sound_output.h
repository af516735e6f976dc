/* Carries the machine's sound to a speaker and to a recording. */
#ifndef VIP_SESSION_SOUND_OUTPUT_H
#define VIP_SESSION_SOUND_OUTPUT_H

#include "vip/hardware/machine.h"
#include "vip/output/synth.h"

/* Full level, against full scale: several voices at once must not clip. */
#define SOUND_GAIN 0.2F

/* Zeroed, it is silent. */
typedef struct {
    vip_synth *speaker; /* the front end's, while it wants to hear; or NULL */
    vip_synth *recorder;
    bool plays_tape;
    vip_sound sound; /* as of `clock` */
    uint64_t clock;
    uint32_t tape_position;
} sound_output;

/* Call whenever the machine has run and its sound may have changed. */
void sound_follow(sound_output *output, const vip *machine);

/* The synth stays the host's. NULL ends the recording. */
void sound_record(sound_output *output, const vip *machine, vip_synth *recorder);

#endif
