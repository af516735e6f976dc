#include "vip/tape/signal.h"

#include <stdlib.h>

#include "vip/hardware/clock.h"
#include "vip/output/synth.h"

static const float TAPE_LEVEL = 0.6F;

void signal_add(tape_signal *signal, bool level, uint32_t cycles) {
    if (level != (signal->edges.count % 2 == 1))
        LIST_ADD(signal->edges, signal->length);
    signal->length += MIN_OF(cycles, UINT32_MAX - signal->length);
}

void signal_free(tape_signal *signal) {
    free(signal->edges.items);
    *signal = (tape_signal){0};
}

tape_signal signal_copy(const tape_signal *signal) {
    tape_signal copy = {.length = signal->length};
    for (size_t i = 0; i < signal->edges.count; i++)
        LIST_ADD(copy.edges, signal->edges.items[i]);
    return copy;
}

static void hold(vip_synth *synth, float level, double seconds) {
    synth_set(synth, &(vip_sound){.voices = {[VIP_VOICE_TAPE] = {.level = level}}});
    synth_run(synth, seconds);
}

void signal_render(const tape_signal *signal, double rate, synth_sink *sink, void *context) {
    vip_synth synth;
    synth_start(&synth, rate, sink, context);
    hold(&synth, 0, SIGNAL_SILENCE_SECONDS);
    uint32_t start = 0;
    for (size_t i = 0; i <= signal->edges.count; i++) {
        const uint32_t end = i < signal->edges.count ? signal->edges.items[i] : signal->length;
        hold(&synth, i % 2 ? TAPE_LEVEL : 0, (double)(end - start) / VIP_CYCLES_PER_SECOND);
        start = end;
    }
    hold(&synth, 0, SIGNAL_SILENCE_SECONDS);
    synth_flush(&synth);
}
