/* In place of the audio libraries. The browser has decoded a file before the C hears of it. */
#include <stdlib.h>

#include "frontend/host/audio/reader.h"
#include "frontend/host/audio/writer.h"
#include "frontend/web/browser.h"
#include "frontend/web/wave.h"

enum { WRITTEN_RATE = 44100 };

struct audio_reader {
    tape_audio stream;
    int descriptor;
    bool is_plain; /* as wave.h has it */
    wave_shape shape;
    uint32_t frames_given;
};

static size_t read_frames(void *context, float *frames, size_t count) {
    audio_reader *reader = context;
    count = MIN_OF(count, reader->shape.frames - reader->frames_given);
    if (reader->is_plain)
        wave_read(reader->descriptor, reader->shape, reader->frames_given, frames, count);
    else
        browser_audio_read(reader->descriptor, reader->frames_given, frames, count,
                           reader->stream.channels);
    reader->frames_given += (uint32_t)count;
    return count;
}

audio_reader *audio_open(FILE *file, const char *name, vip_error *error) {
    (void)name;
    wave_shape shape;
    char why[sizeof error->text];
    const bool is_plain = wave_recognise(fileno(file), &shape);
    if (!is_plain && !browser_audio_describe(fileno(file), &shape.rate, &shape.channels,
                                             &shape.frames, why, sizeof why)) {
        vip_error_set(error, "%s", why);
        return NULL;
    }
    audio_reader *reader = allocate(1, sizeof *reader);
    *reader = (audio_reader){
        .stream = {shape.rate, MIN_OF(shape.channels, TAPE_MAX_CHANNELS), read_frames, reader},
        .descriptor = fileno(file),
        .is_plain = is_plain,
        .shape = shape};
    return reader;
}

const tape_audio *audio_stream(const audio_reader *reader) {
    return &reader->stream;
}

double audio_share_read(const audio_reader *reader) {
    return reader->frames_given / (double)MAX_OF(reader->shape.frames, 1);
}

/* The browser does not say what it has passed over. */
void audio_close(audio_reader *reader, audio_faults *faults) {
    if (faults)
        *faults = (audio_faults){0};
    free(reader);
}

struct audio_writer {
    wave_writer wave;
    float gain;
};

audio_writer *audio_create(const char *path, float gain, vip_error *error) {
    audio_writer *writer = allocate(1, sizeof *writer);
    writer->gain = gain;
    if (wave_create(&writer->wave, path, (wave_shape){.rate = WRITTEN_RATE, .channels = 1}, error))
        return writer;
    free(writer);
    return NULL;
}

uint32_t audio_writer_rate(const audio_writer *writer) {
    return writer->wave.shape.rate;
}

void audio_write(void *context, const float *samples, size_t count) {
    audio_writer *writer = context;
    wave_write(&writer->wave, samples, count, writer->gain);
}

bool audio_has_failed(const audio_writer *writer) {
    return writer->wave.is_full;
}

bool audio_finish(audio_writer *writer, vip_error *error) {
    const bool ok = wave_finish(&writer->wave, error);
    free(writer);
    return ok;
}
