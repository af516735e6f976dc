#include "vip/hardware/tone.h"

#include "vip/hardware/boards/board.h"

vip_sound vip_get_sound(const vip *machine) {
    vip_sound sound = {.voices = {[VIP_VOICE_TONE] = {VIP_TONE_HZ, machine->cpu.q}}};
    BOARDS_CALL(machine, sound, machine, &sound);
    return sound;
}
