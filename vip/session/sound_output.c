#include "vip/session/sound_output.h"

#include "vip/base/util.h"

static const float TAPE_LOUDNESS = 0.8F;

static void play_into(vip_synth *synth, const vip_sound *sound, double seconds) {
    if (synth) {
        synth_set(synth, sound);
        synth_run(synth, seconds);
    }
}

static void play(const sound_output *output, const vip *machine, uint64_t cycles) {
    const double seconds = (double)cycles / vip_cycle_rate(machine);
    play_into(output->speaker, &output->sound, seconds);
    play_into(output->recorder, &output->sound, seconds);
}

/* Plays the edges that have passed the head, and returns how many cycles that took. */
static uint64_t play_tape(sound_output *output, const vip *machine, uint64_t most) {
    const deck_tape *tape = &machine->deck.tape;
    const uint32_t to = deck_position(&machine->deck, machine->clock);
    uint32_t at = output->tape_position;
    output->tape_position = to;
    if (at >= to || to - at > most)
        return 0;
    const uint32_t from = at;
    for (uint32_t edge = deck_edges_until(tape, at); at < to; edge++) {
        const uint32_t end = edge < tape->edge_count ? MIN_OF(tape->edges[edge], to) : to;
        output->sound.voices[VIP_VOICE_TAPE].level = edge % 2 ? TAPE_LOUDNESS : 0;
        play(output, machine, end - at);
        at = end;
    }
    return to - from;
}

void sound_follow(sound_output *output, const vip *machine) {
    if (!output->speaker && !output->recorder)
        return;
    /* No stretch is longer than a frame: more means that the clock has jumped. */
    uint64_t cycles = machine->clock - output->clock;
    if (cycles > CDP1861_FRAME_CYCLES)
        cycles = 0;
    if (output->plays_tape && machine->deck.has_tape)
        cycles -= play_tape(output, machine, cycles);
    play(output, machine, cycles);
    output->sound = vip_get_sound(machine);
    output->clock = machine->clock;
}

void sound_record(sound_output *output, const vip *machine, vip_synth *recorder) {
    output->recorder = recorder;
    output->sound = vip_get_sound(machine);
    output->clock = machine->clock;
}
