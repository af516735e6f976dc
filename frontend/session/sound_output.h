/* Carries the machine's sound to a speaker and to a file. */
#ifndef FRONTEND_SESSION_SOUND_OUTPUT_H
#define FRONTEND_SESSION_SOUND_OUTPUT_H

#include "frontend/host/audio/writer.h"
#include "vip/hardware/machine.h"
#include "vip/output/synth.h"

/* Full level, against full scale: several voices at once must not clip. */
#define SOUND_GAIN 0.2F

/* Zeroed, it is silent. */
typedef struct {
    vip_synth *speaker; /* the front end's, while it wants to hear; or NULL */
    vip_synth *recorder;
    audio_writer *file;
    bool plays_tape;
    vip_sound sound; /* as of `clock` */
    uint64_t clock;
    uint32_t tape_position;
} sound_output;

/* Call whenever the machine has run and its sound may have changed. */
void sound_follow(sound_output *output, const vip *machine);

bool sound_start_recording(sound_output *output, const vip *machine, const char *path,
                           vip_error *error);

/* Does nothing if there is no recording. */
bool sound_stop_recording(sound_output *output, vip_error *error);

#endif
