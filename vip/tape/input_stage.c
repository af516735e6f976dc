#include "vip/tape/input_stage.h"

#include <math.h>

#include "vip/hardware/clock.h"

/* The coupling follows from the schematic, which also puts the threshold 0.14 V from zero. A file
 * holds no volts, so here it is a share of the average level, which stands for an owner who has set
 * the volume well, and cannot follow a quick fade. It lies above zero, so that silence leaves EF2
 * false, as an empty deck does. */
static const double COUPLING_HZ = 15, THRESHOLD = 0.15, LEVEL_SECONDS = 2, SILENCE = 1e-4;

enum { BLOCK = 512, SETTLING_CYCLES = 200 };

void tape_input_stage(tape_signal *signal, const tape_audio *audio, uint32_t channel, double from,
                      double to) {
    const double leak = 1 - exp(-2 * PI * COUPLING_HZ / audio->rate);
    const double origin = signal->length;
    double charge = 0;
    double level = 0;
    double previous = 0;
    bool high = false;
    uint64_t index = 0;
    float frames[BLOCK * TAPE_MAX_CHANNELS];
    to = fmin(to, TAPE_MAX_SECONDS);
    for (size_t count = 0; (double)index < to * audio->rate &&
                           (count = audio->read(audio->context, frames, BLOCK)) > 0;) {
        for (size_t i = 0; i < count; i++, index++) {
            const double coupled = tape_sane_sample(frames[i * audio->channels + channel]) - charge;
            charge += coupled * leak;
            level += (fabs(coupled) - level) / (LEVEL_SECONDS * audio->rate);
            const double above = coupled - THRESHOLD * level - SILENCE;
            if ((above > 0) != (previous > 0)) {
                const double seconds = ((double)index - above / (above - previous)) / audio->rate;
                const double cycle = origin + (seconds - from) * VIP_CYCLES_PER_SECOND;
                if (cycle > signal->length)
                    signal_add(signal, high, (uint32_t)cycle - signal->length);
                high = above > 0;
            }
            previous = above;
        }
    }
    signal_add(signal, high, SETTLING_CYCLES);
    signal_add(signal, false, SETTLING_CYCLES);
}
