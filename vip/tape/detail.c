#include "vip/tape/detail.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { BLOCKS_AT_A_TIME = 64, CHUNKS_AT_A_TIME = 16 };

static const double MARGIN_SECONDS = 0.3;

struct detail_loader {
    tape_detail *detail;
    const tape_contents *contents;
    const tape_audio *audio;
    tape_audio stretch; /* its one channel, from `from` to `to` */
    uint64_t frames_read, first_frame, end_frame;
    tape_route route;
    tape_slicer slicer;
    const tape_recording *recording; /* that the slicer is set for */
    float frames[INTAKE_BLOCK * TAPE_MAX_CHANNELS];
};

/* Returns how many it has read into `frames`, which is 0 once `end` or the audio's end is reached.
 */
static size_t read_until(detail_loader *loader, uint64_t end, size_t most) {
    most = (size_t)MIN_OF(end - loader->frames_read, most);
    const size_t count =
        most ? loader->audio->read(loader->audio->context, loader->frames, most) : 0;
    loader->frames_read += count;
    return count;
}

static size_t read_stretch(void *context, float *samples, size_t count) {
    detail_loader *loader = context;
    count = read_until(loader, loader->end_frame, MIN_OF(count, INTAKE_BLOCK));
    for (size_t i = 0; i < count; i++) {
        samples[i] =
            tape_sane_sample(loader->frames[i * loader->audio->channels + loader->detail->channel]);
        LIST_ADD(loader->detail->raw.samples, samples[i]);
    }
    return count;
}

detail_loader *detail_begin(tape_detail *detail, const tape_audio *audio,
                            const tape_contents *contents, uint32_t channel, double from,
                            double to) {
    detail_loader *loader = allocate(1, sizeof *loader);
    loader->detail = detail;
    loader->contents = contents;
    loader->audio = audio;
    loader->stretch = (tape_audio){audio->rate, 1, read_stretch, loader};
    loader->first_frame = (uint64_t)(fmax(from, 0) * audio->rate);
    loader->end_frame = loader->first_frame + (uint64_t)((to - fmax(from, 0)) * audio->rate);
    tape_intake *intake = loader->route.intake = intake_open(&loader->stretch, NULL);
    const double start = (double)loader->first_frame / audio->rate;
    detail_free(detail);
    *detail = (tape_detail){from, to, MIN_OF(channel, audio->channels - 1),
                            .raw = {.start = start + intake_delay(intake), .rate = audio->rate},
                            .cleaned = {.start = start, .rate = intake->rate}};
    return loader;
}

static const tape_recording *recording_at(const detail_loader *loader, double seconds) {
    const tape_recording *found = NULL;
    for (size_t i = loader->contents->recordings.count; i-- > 0;) {
        const tape_recording *r = &loader->contents->recordings.items[i];
        if (r->channel == loader->detail->channel &&
            seconds >= r->leader_seconds - MARGIN_SECONDS &&
            seconds < r->end_seconds + MARGIN_SECONDS / 10)
            found = r;
    }
    return found;
}

static void clean_chunk(detail_loader *loader) {
    tape_detail *detail = loader->detail;
    tape_slicer *slicer = &loader->slicer;
    const size_t at = (size_t)slicer->position;
    const tape_recording *recording = recording_at(loader, detail_seconds(detail, (double)at));
    if (recording && recording != loader->recording) {
        *slicer = slicer_start(&loader->route, slicer->position,
                               (float)(detail->cleaned.rate / recording->zero_hz));
        slicer->one_length = (float)(detail->cleaned.rate / recording->one_hz);
        memcpy(slicer->taps, recording->taps, sizeof slicer->taps);
    }
    loader->recording = recording;
    LIST_RESERVE(detail->cleaned.samples, at + SLICER_CHUNK);
    detail->cleaned.samples.count = at + SLICER_CHUNK;
    if (recording) {
        slicer_clean(slicer, detail->cleaned.samples.items + at);
        slicer_next(slicer, &detail->bits);
    } else {
        memset(detail->cleaned.samples.items + at, 0, SLICER_CHUNK * sizeof(float));
        slicer->position += SLICER_CHUNK;
    }
}

bool detail_continue(detail_loader *loader) {
    for (size_t i = 0; loader->frames_read < loader->first_frame; i++) {
        if (i == BLOCKS_AT_A_TIME)
            return true;
        if (read_until(loader, loader->first_frame, INTAKE_BLOCK) == 0)
            return false;
    }
    for (size_t i = 0; i < CHUNKS_AT_A_TIME; i++) {
        if (!intake_reaches(loader->route.intake, loader->slicer.position))
            return false;
        intake_release(loader->route.intake, loader->slicer.position);
        clean_chunk(loader);
    }
    return true;
}

double detail_share_loaded(const detail_loader *loader) {
    return (double)loader->frames_read / (double)MAX_OF(loader->end_frame, 1);
}

void detail_end(detail_loader *loader) {
    intake_close(loader->route.intake);
    free(loader);
}

void detail_free(tape_detail *detail) {
    free(detail->raw.samples.items);
    free(detail->cleaned.samples.items);
    free(detail->bits.items);
    *detail = (tape_detail){0};
}

size_t detail_bit_near(const tape_detail *detail, double seconds) {
    const double position = (seconds - detail->cleaned.start) * detail->cleaned.rate;
    size_t low = 0;
    for (size_t high = detail->bits.count - 1; low < high;) {
        const size_t middle = (low + high) / 2;
        const tape_bit *bit = &detail->bits.items[middle];
        if (bit->start + bit->length / 2.0 < position)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
