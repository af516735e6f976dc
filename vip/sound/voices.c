#include "vip/sound/voices.h"

vip_sound vip_get_sound(const vip *machine) {
    return (vip_sound){.voices = {[VIP_VOICE_TONE] = {VIP_TONE_HZ, machine->cpu.q}}};
}
