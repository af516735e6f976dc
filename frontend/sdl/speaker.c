#include "frontend/sdl/speaker.h"

#include "frontend/host/clock.h"
#include "frontend/host/sound_pace.h"
#include "frontend/sdl/sound_device.h"
#include "vip/base/util.h"

enum { RATE = 48000, DEVICE_SAMPLES = 512, TARGET_BACKLOG = RATE / 25, MOST_BACKLOG = RATE / 4 };

/* Seconds between searches. Each may hold up a frame, so a host with no sound sees few of them. */
static const double SOONEST_SEARCH = 0.25, LATEST_AFTER_LOSS = 2, LATEST_SEARCH = 30;
static const double REST_BEFORE_CLOSING = 2;

static void enqueue(void *context, const float *samples, size_t count) {
    const speaker *out = context;
    float scaled[SYNTH_BLOCK];
    for (size_t i = 0; i < count; i++)
        scaled[i] = CLAMP(samples[i] * out->gain, -1.0F, 1.0F);
    if (SDL_GetQueuedAudioSize(out->device) < MOST_BACKLOG * sizeof(float))
        SDL_QueueAudio(out->device, scaled, (uint32_t)(count * sizeof(float)));
}

void speaker_open(speaker *out) {
    const SDL_AudioSpec wanted = {
        .freq = RATE, .format = AUDIO_F32SYS, .channels = 1, .samples = DEVICE_SAMPLES};
    vip_error unused;
    out->device = sound_device_open(LINE_OUTPUT, "", &wanted, &unused);
    synth_start(&out->synth, RATE, enqueue, out);
    const double latest = out->was_lost ? LATEST_AFTER_LOSS : LATEST_SEARCH;
    out->search_interval = CLAMP(2 * out->search_interval, SOONEST_SEARCH, latest);
    out->next_search = seconds_now() + out->search_interval;
}

void speaker_close(speaker *out) {
    sound_device_close(out->device);
    out->device = 0;
}

void speaker_lose(speaker *out, SDL_AudioDeviceID device) {
    if (device != out->device)
        return;
    speaker_close(out);
    out->was_lost = true;
    out->next_search = MIN_OF(out->next_search, seconds_now() + LATEST_AFTER_LOSS);
}

vip_synth *speaker_begin(speaker *out, double speed, float gain) {
    out->rests_since = 0;
    if (!out->device && seconds_now() >= out->next_search)
        speaker_open(out);
    if (!out->device || speed > 1)
        return NULL;
    const uint32_t queued = SDL_GetQueuedAudioSize(out->device) / sizeof(float);
    if (queued == 0) { /* at the start, or after a pause: a head start keeps it from running dry */
        static const float silence[TARGET_BACKLOG] = {0};
        SDL_QueueAudio(out->device, silence, sizeof silence);
        SDL_PauseAudioDevice(out->device, 0);
    }
    out->synth.rate = RATE / speed * sound_pace(&out->backlog, queued, TARGET_BACKLOG);
    out->gain = gain;
    return &out->synth;
}

void speaker_rest(speaker *out) {
    if (!out->device || SDL_GetQueuedAudioSize(out->device) > 0)
        return;
    SDL_PauseAudioDevice(out->device, 1);
    out->rests_since = out->rests_since > 0 ? out->rests_since : seconds_now();
    if (seconds_now() > out->rests_since + REST_BEFORE_CLOSING) {
        speaker_close(out);
        out->next_search = 0;
    }
}

void speaker_end(speaker *out) {
    if (out->device)
        synth_flush(&out->synth);
}
