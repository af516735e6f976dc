#include "frontend/host/sound_pace.h"
#include "frontend/web/browser.h"
#include "frontend/web/devices.h"

/* The script runs once for each refresh of the display, and may miss a few. */
static const double TARGET_SECONDS = 0.08, MOST_SECONDS = 0.3;

static struct {
    vip_synth synth;
    uint32_t rate;
    float gain;
    double backlog;
} speaker;

static void enqueue(void *context, const float *samples, size_t count) {
    (void)context;
    if ((double)browser_sound_queued() < MOST_SECONDS * speaker.rate)
        browser_sound_play(samples, count, speaker.gain, (size_t)(TARGET_SECONDS * speaker.rate));
}

vip_synth *web_begin_sound(void *context, double speed, float gain) {
    (void)context;
    const uint32_t rate = browser_sound_rate();
    if (rate == 0 || speed > 1)
        return NULL;
    if (rate != speaker.rate)
        synth_start(&speaker.synth, rate, enqueue, NULL);
    speaker.rate = rate;
    speaker.gain = gain;
    speaker.synth.rate =
        rate / speed *
        sound_pace(&speaker.backlog, (double)browser_sound_queued(), TARGET_SECONDS * rate);
    return &speaker.synth;
}

void web_end_sound(void *context) {
    (void)context;
    if (speaker.rate)
        synth_flush(&speaker.synth);
}
