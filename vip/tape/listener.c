#include "vip/tape/listener.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A recording that has not ended is read again from its start at each try. So that the work stays
 * in proportion, the pause between tries grows with the time that it has gone on. */
static const double SHORTEST_PAUSE = 0.25, PAUSE_SHARE = 1.0 / 24;

/* In seconds. A note of music holds the scan up for less. */
static const double SURE_OF_TAPE = 1.5;

struct tape_listener {
    tape_audio audio;
    tape_scanner *scanner; /* NULL once finished */
    bool is_scanning;      /* until it meets a limit */
    tape_contents contents;
    LIST_OF(float) unread;
    size_t first_unread;
    uint64_t frames;
    double next_try; /* seconds */
    level_meter meter;
    double tape_decibels; /* the highest of this recording: the hiss after it is no faint tape */
};

static size_t give_frames(void *context, float *frames, size_t count) {
    tape_listener *l = context;
    const size_t samples = MIN_OF(count * l->audio.channels, l->unread.count - l->first_unread);
    if (samples > 0)
        memcpy(frames, l->unread.items + l->first_unread, samples * sizeof *frames);
    l->first_unread += samples;
    return samples / l->audio.channels;
}

tape_listener *listener_open(uint32_t rate, uint32_t channels) {
    tape_listener *l = allocate(1, sizeof *l);
    l->audio = (tape_audio){rate, channels, give_frames, l};
    l->scanner = scanner_open(&l->audio, NULL, &l->contents);
    l->is_scanning = true;
    l->meter = meter_start(rate, channels);
    return l;
}

void listener_free(tape_listener *l) {
    vip_error unused;
    if (l->scanner)
        scanner_close(l->scanner, &unused);
    tape_contents_free(&l->contents);
    free(l->unread.items);
    free(l);
}

static double seconds_heard(const tape_listener *l) {
    return (double)l->frames / l->audio.rate;
}

/* For how long the scan has stood at one recording. */
static double seconds_held_up(const tape_listener *l) {
    return l->is_scanning ? fmax(seconds_heard(l) - scanner_seconds_passed(l->scanner), 0) : 0;
}

static void scan_as_far_as(tape_listener *l, uint64_t frames) {
    scanner_set_frames_at_hand(l->scanner, frames);
    while (l->is_scanning && !scanner_is_waiting(l->scanner))
        l->is_scanning = scanner_step(l->scanner);
    l->unread.count -= l->first_unread;
    if (l->unread.count > 0)
        memmove(l->unread.items, l->unread.items + l->first_unread,
                l->unread.count * sizeof *l->unread.items);
    l->first_unread = 0;
}

void listener_take(tape_listener *l, const float *frames, size_t count) {
    const size_t samples = count * l->audio.channels;
    meter_take(&l->meter, frames, samples);
    l->frames += count;
    if (!l->is_scanning || samples == 0)
        return;
    LIST_RESERVE(l->unread, l->unread.count + samples);
    memcpy(l->unread.items + l->unread.count, frames, samples * sizeof *frames);
    l->unread.count += samples;
    if (seconds_heard(l) < l->next_try)
        return;
    scan_as_far_as(l, l->frames);
    const double held_up = seconds_held_up(l);
    l->next_try = seconds_heard(l) + fmax(SHORTEST_PAUSE, PAUSE_SHARE * held_up);
    if (held_up < SURE_OF_TAPE || l->meter.decibels > l->tape_decibels)
        l->tape_decibels = l->meter.decibels;
}

bool listener_finish(tape_listener *l, vip_error *error) {
    scan_as_far_as(l, UINT64_MAX);
    tape_scanner *finished = l->scanner;
    l->scanner = NULL;
    return scanner_close(finished, error);
}

const tape_contents *listener_contents(const tape_listener *l) {
    return &l->contents;
}

static listener_verdict verdict_of(const tape_listener *l) {
    if (l->meter.clips)
        return HEARS_CLIPPING;
    if (l->meter.decibels <= METER_FLOOR_DB)
        return HEARS_NOTHING;
    if (seconds_held_up(l) < SURE_OF_TAPE)
        return HEARS_SOUND;
    return l->tape_decibels < METER_FAINT_DB ? HEARS_FAINT_TAPE : HEARS_TAPE;
}

listener_status listener_status_of(const tape_listener *l) {
    return (listener_status){seconds_heard(l), l->meter, verdict_of(l)};
}

const char *listener_verdict_text(listener_verdict verdict) {
    static const char *const texts[] = {[HEARS_NOTHING] = "silence",
                                        [HEARS_SOUND] = "waiting for a program",
                                        [HEARS_TAPE] = "reading",
                                        [HEARS_FAINT_TAPE] = "faint: turn the volume up",
                                        [HEARS_CLIPPING] = "clipping: turn the volume down"};
    return texts[verdict];
}
