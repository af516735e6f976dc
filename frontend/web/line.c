/* The cable to a real deck or VIP: the microphone input, and the sound output. */
#include <stdlib.h>
#include <string.h>

#include "frontend/web/browser.h"
#include "frontend/web/devices.h"
#include "frontend/web/wave.h"

enum { INPUT_CHANNELS = 2 };

static struct {
    bool is_listening;
    wave_writer capture;
    size_t samples_to_play;
} cable;

static bool start_listening(void *context, line_input *input, vip_error *error) {
    (void)context;
    *input =
        (line_input){browser_microphone_open(), INPUT_CHANNELS, path_unused("capture", ".wav")};
    const wave_shape shape = {.rate = input->rate, .channels = INPUT_CHANNELS};
    cable.is_listening = wave_create(&cable.capture, input->capture.text, shape, error);
    if (!cable.is_listening)
        browser_microphone_close();
    return cable.is_listening;
}

static size_t hear(void *context, float *frames, size_t count) {
    (void)context;
    count = browser_microphone_read(frames, count);
    wave_write(&cable.capture, frames, count, 1);
    return count;
}

typedef LIST_OF(float) sample_list;

static void collect(void *context, const float *samples, size_t count) {
    sample_list *all = context;
    LIST_RESERVE(*all, all->count + count);
    memcpy(all->items + all->count, samples, count * sizeof *samples);
    all->count += count;
}

/* All of it is queued at once: a VIP would not survive a gap. */
static bool start_playing(void *context, const tape_signal *signal, vip_error *error) {
    (void)context;
    const uint32_t rate = browser_sound_rate();
    if (rate == 0)
        return vip_fail(error, "the browser gives the page no sound output");
    sample_list all = {0};
    signal_render(signal, rate, collect, &all);
    browser_sound_drop();
    browser_sound_play(all.items, all.count, 1, 0);
    cable.samples_to_play = all.count;
    free(all.items);
    return true;
}

static double share_played(void *context) {
    (void)context;
    return 1 - (double)browser_sound_queued() / (double)cable.samples_to_play;
}

static bool has_failed(void *context) {
    (void)context;
    char why[1];
    return cable.is_listening ? cable.capture.is_full || browser_microphone_failure(why, sizeof why)
                              : browser_sound_rate() == 0;
}

static bool stop(void *context, vip_error *error) {
    (void)context;
    if (!cable.is_listening) {
        browser_sound_drop();
        return browser_sound_rate() > 0 || vip_fail(error, "the sound output has stopped");
    }
    char why[200] = "nothing has come from the microphone";
    const bool is_empty = cable.capture.shape.frames == 0;
    const bool failed = browser_microphone_failure(why, sizeof why) || is_empty;
    browser_microphone_close();
    cable.is_listening = false;
    if (is_empty)
        output_abandon(&cable.capture.output);
    else if (!wave_finish(&cable.capture, error))
        return false;
    return !failed || vip_fail(error, "%s", why);
}

const line_host web_line = {.start_listening = start_listening,
                            .hear = hear,
                            .start_playing = start_playing,
                            .share_played = share_played,
                            .has_failed = has_failed,
                            .stop = stop};
