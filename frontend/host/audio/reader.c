#include "frontend/host/audio/reader.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frontend/host/audio/parts.h"
#include "frontend/host/audio/read_ahead.h"

/* Keeps the two sides of a loss of unknown length from passing for one recording. */
static const double PAUSE_SECONDS = 0.1;

enum { TAPS = 4 };

struct audio_reader {
    tape_audio stream;
    read_ahead *ahead;   /* or NULL */
    _Atomic float share; /* of the file that has been read. All below is that thread's */
    audio_parts parts;
    const audio_part *part;
    audio_block block; /* what is left of it */
    uint64_t silence;  /* frames to give before that */
    bool owes_pause;
    uint64_t frames_given;
    audio_faults faults;
    /* For a part at a lower rate: its last frames, and how far the stream is past the second. */
    float recent[TAPS][TAPE_MAX_CHANNELS];
    uint32_t phase;
};

static double seconds_given(const audio_reader *reader) {
    return (double)reader->frames_given / reader->stream.rate;
}

static void note_fault(audio_reader *reader) {
    const audio_block *block = &reader->block;
    const double seconds =
        block->fault_frames ? (double)block->fault_frames / reader->part->rate : 0;
    audio_fault fault = {block->fault, seconds_given(reader), seconds_given(reader) + seconds, ""};
    snprintf(fault.cause, sizeof fault.cause, "%s", block->cause ? block->cause : "");
    audio_faults_add(&reader->faults, &fault);
    if (block->fault == AUDIO_DAMAGED)
        reader->silence = (uint64_t)llround(seconds * reader->stream.rate);
    else if (block->fault != AUDIO_DOUBTFUL)
        reader->owes_pause = reader->frames_given > 0;
}

static bool take_block(audio_reader *reader) {
    reader->part = audio_parts_next(&reader->parts, &reader->block);
    if (reader->block.fault != AUDIO_SOUND)
        note_fault(reader);
    if (reader->owes_pause && reader->block.frames > 0) {
        reader->silence += (uint64_t)(PAUSE_SECONDS * reader->stream.rate);
        reader->owes_pause = false;
    }
    return reader->part;
}

/* A mono part sounds in every channel. Any other leaves those that it lacks silent. */
static void take_frame(audio_reader *reader, float *frame) {
    const uint32_t channels = reader->part->channels;
    const float *samples = reader->block.samples;
    for (uint32_t i = 0; i < reader->stream.channels; i++)
        frame[i] = i < channels ? samples[i] : channels == 1 ? samples[0] : 0;
    reader->block.samples += channels;
    reader->block.frames--;
}

/* Catmull-Rom, between the middle two of the recent frames. */
static void interpolate(const audio_reader *reader, float *frame) {
    const float t = (float)reader->phase / (float)reader->stream.rate;
    for (uint32_t i = 0; i < reader->stream.channels; i++) {
        const float a = reader->recent[0][i];
        const float b = reader->recent[1][i];
        const float c = reader->recent[2][i];
        const float d = reader->recent[3][i];
        frame[i] =
            b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }
}

static size_t give_samples(audio_reader *reader, float *frames, size_t count) {
    const tape_audio *stream = &reader->stream;
    audio_block *block = &reader->block;
    if (reader->part->rate == stream->rate && reader->part->channels == stream->channels) {
        count = MIN_OF(count, block->frames);
        memcpy(frames, block->samples, count * stream->channels * sizeof *frames);
        block->samples += count * stream->channels;
        block->frames -= count;
        return count;
    }
    size_t given = 0;
    for (; given < count && block->frames > 0; given++, frames += stream->channels) {
        reader->phase += reader->part->rate;
        if (reader->phase >= stream->rate) {
            reader->phase -= stream->rate;
            memmove(reader->recent[0], reader->recent[1], (TAPS - 1) * sizeof *reader->recent);
            take_frame(reader, reader->recent[TAPS - 1]);
        }
        interpolate(reader, frames);
    }
    return given;
}

static size_t give_silence(audio_reader *reader, float *frames, size_t count) {
    count = (size_t)MIN_OF(count, reader->silence);
    memset(frames, 0, count * reader->stream.channels * sizeof *frames);
    reader->silence -= count;
    return count;
}

static size_t read_frames(void *context, float *frames, size_t count) {
    audio_reader *reader = context;
    size_t given = 0;
    while (given < count) {
        if (!reader->silence && !reader->block.frames) {
            if (!take_block(reader))
                break;
            continue;
        }
        const size_t more = (reader->silence ? give_silence : give_samples)(
            reader, frames + given * reader->stream.channels, count - given);
        given += more;
        reader->frames_given += more;
    }
    reader->share = (float)reader->parts.bytes.reached / (float)reader->parts.bytes.size;
    return given;
}

static size_t take_frames(void *context, float *frames, size_t count) {
    return read_ahead_take(((audio_reader *)context)->ahead, frames, count);
}

/* ffmpeg runs ahead by itself, and is best started from the main thread. */
static void start_reading_ahead(audio_reader *reader) {
    if (reader->parts.ffmpeg_parts == 0)
        reader->ahead = read_ahead_start(&reader->stream);
    if (reader->ahead)
        reader->stream.read = take_frames;
}

audio_reader *audio_open(FILE *file, const char *name, vip_error *error) {
    audio_reader *reader = allocate(1, sizeof *reader);
    audio_parts *parts = &reader->parts;
    parts->bytes.name = name;
    parts->bytes.descriptor = fileno(file);
    parts->bytes.size = lseek(fileno(file), 0, SEEK_END);
    if (!audio_parts_find(parts, error)) {
        audio_close(reader, NULL);
        return NULL;
    }
    parts->bytes.reached = 0;
    reader->stream = (tape_audio){.rate = parts->rate,
                                  .channels = MIN_OF(parts->channels, TAPE_MAX_CHANNELS),
                                  .read = read_frames,
                                  .context = reader};
    start_reading_ahead(reader);
    return reader;
}

const tape_audio *audio_stream(const audio_reader *reader) {
    return &reader->stream;
}

double audio_share_read(const audio_reader *reader) {
    return reader->share;
}

void audio_close(audio_reader *reader, audio_faults *faults) {
    read_ahead_stop(reader->ahead);
    const int failure = reader->parts.bytes.failure;
    if (faults && failure) {
        audio_fault fault = {.kind = AUDIO_DOUBTFUL, .end = seconds_given(reader)};
        snprintf(fault.cause, sizeof fault.cause, "%s", strerror(failure));
        LIST_ADD(reader->faults, fault);
    }
    if (faults)
        *faults = reader->faults;
    else
        free(reader->faults.items);
    audio_parts_free(&reader->parts);
    free(reader);
}
