/* The VIP's own tape input: a coupling capacitor and an amplifier that switches EF2. Nothing is
 * cleaned up, so what fails here would most likely fail on a real VIP. */
#ifndef VIP_TAPE_INPUT_STAGE_H
#define VIP_TAPE_INPUT_STAGE_H

#include "vip/tape/audio.h"
#include "vip/tape/signal.h"

/* Appends what EF2 does while `channel` plays from `from` to `to` seconds. */
void tape_input_stage(tape_signal *signal, const tape_audio *audio, uint32_t channel, double from,
                      double to);

#endif
