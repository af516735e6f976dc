/* MP3 and MP2. We find the frames and libmpg123 decodes them one by one, so that no estimate of the
 * length matters. Frames have no numbers: a loss is measured by the bytes that it spoiled. */
#include <math.h>
#include <mpg123.h>
#include <stdlib.h>
#include <string.h>

#include "frontend/host/audio/decoder.h"
#include "vip/program/audio_frame.h"

enum {
    SURE_FRAMES = 3,
    SEARCH_STEP = 512,
    RECENT_FRAMES = 16,
    DECODER_DELAY = 529, /* samples */
    SUMMARY_BYTES = 256,
    XING_FRAMES = 1,
    XING_BYTES = 2,
    XING_SEEK_TABLE = 4,
    XING_QUALITY = 8,
    LAME_DELAYS = 21,
    VBRI_AT = 36
};

/* What an encoder says of its stream, in a first frame that holds no sound. 0 is unknown. */
typedef struct {
    bool present;
    int64_t frames, bytes;
    int64_t delay, padding; /* samples */
} stream_summary;

typedef struct {
    int64_t at;        /* after the last frame */
    double usual_size; /* of the last few */
    double spoiled;    /* how many frames of that size were passed over to reach the last */
} frame_walk;

typedef struct {
    audio_bytes *bytes;
    audio_part part;
    uint32_t kind, frame_samples;
    frame_walk walk;
    double loss_factor; /* corrects the estimates, so that they add up to the summary */
    int64_t sample, first_sample, last_sample; /* the encoder added those outside */
    audio_fault_kind opening, ending;
    int64_t missing_frames;
    mpg123_handle *decoder;
} mpeg_state;

static audio_frame frame_at(audio_bytes *bytes, int64_t at) {
    return mpeg_frame(audio_bytes_at(bytes, at, FRAME_HEADER_BYTES));
}

static bool run_starts_at(audio_bytes *bytes, int64_t at) {
    const size_t size = SURE_FRAMES * MPEG_LONGEST_FRAME;
    return frames_follow(mpeg_frame, audio_bytes_at(bytes, at, size), size, SURE_FRAMES);
}

/* The next run of frames, or another file, or the end. */
static int64_t resynchronise(audio_bytes *bytes, int64_t at) {
    while (at < bytes->size) {
        const int64_t step_end = MIN_OF(at + SEARCH_STEP, bytes->size);
        for (const int64_t start = audio_bytes_find_start(bytes, at, step_end, NULL); at < start;
             at++)
            if (run_starts_at(bytes, at))
                return at;
        if (at < step_end)
            break;
    }
    return at;
}

static stream_summary read_summary(audio_bytes *bytes, int64_t at) {
    const uint8_t *frame = audio_bytes_at(bytes, at, SUMMARY_BYTES);
    if (memcmp(frame + VBRI_AT, "VBRI", 4) == 0)
        return (stream_summary){.present = true,
                                .frames = (int64_t)big_endian(frame + VBRI_AT + 14, 4),
                                .bytes = (int64_t)big_endian(frame + VBRI_AT + 10, 4)};
    static const uint8_t side_info_ends[2][2] = {{13, 21}, {21, 36}};
    const uint8_t *field =
        frame + side_info_ends[mpeg_frame_rate(frame) >= 32000][mpeg_frame_channels(frame) - 1];
    stream_summary summary = {.present = !memcmp(field, "Xing", 4) || !memcmp(field, "Info", 4)};
    if (!summary.present)
        return summary;
    const uint8_t flags = field[7];
    field += 8;
    if (flags & XING_FRAMES) {
        summary.frames = (int64_t)big_endian(field, 4);
        field += 4;
    }
    if (flags & XING_BYTES) {
        summary.bytes = (int64_t)big_endian(field, 4);
        field += 4;
    }
    field += (flags & XING_SEEK_TABLE ? 100 : 0) + (flags & XING_QUALITY ? 4 : 0);
    summary.delay = (int64_t)(big_endian(field + LAME_DELAYS, 3) >> 12);
    summary.padding = (int64_t)(big_endian(field + LAME_DELAYS, 3) & 0xFFF);
    return summary;
}

/* Moves `at` to the stream's next whole frame and gives its size; or to the stream's end, and 0. */
static uint32_t find_frame(const mpeg_state *s, int64_t *at) {
    audio_bytes *bytes = s->bytes;
    while (*at < bytes->size && audio_bytes_skip_tags(bytes, *at) == *at) {
        const audio_frame frame = frame_at(bytes, *at);
        const bool ours = frame.size && frame.kind == s->kind;
        if (ours ? read_summary(bytes, *at).present
                 : run_starts_at(bytes, *at) ||
                       audio_bytes_find_start(bytes, *at, *at + 1, NULL) == *at)
            break;
        const int64_t end = *at + frame.size;
        if (ours &&
            (frame_at(bytes, end).kind == s->kind || audio_bytes_skip_tags(bytes, end) > end))
            return frame.size;
        const int64_t next = resynchronise(bytes, *at + 1);
        if (ours && next >= end)
            return frame.size;
        *at = next;
    }
    return 0;
}

/* Steps over the next frame and gives its size; or to the stream's end, and 0. */
static uint32_t walk_on(const mpeg_state *s, frame_walk *walk) {
    const int64_t from = walk->at;
    const uint32_t size = find_frame(s, &walk->at);
    walk->spoiled = (double)(walk->at - from) / walk->usual_size;
    walk->usual_size += (size - walk->usual_size) / RECENT_FRAMES;
    walk->at += size;
    return size;
}

static int64_t frames_lost(const mpeg_state *s, const frame_walk *walk) {
    return walk->spoiled > 0 ? MAX_OF(llround(walk->spoiled * s->loss_factor), 1) : 0;
}

/* Walks the frames to find the stream's end, and holds them against its summary. */
static void survey(mpeg_state *s, const stream_summary *summary, int64_t stream_start) {
    int64_t frames = 0;
    int64_t lost = 0;
    double spoiled = 0;
    frame_walk walk = s->walk;
    int64_t last_end = walk.at;
    s->loss_factor = 1;
    for (; walk_on(s, &walk) > 0; frames++) {
        last_end = walk.at;
        spoiled += walk.spoiled;
        lost += frames_lost(s, &walk);
    }
    s->part.end = walk.at;
    /* If the stream has its last frame and nearly all its bytes, the frames that it lacks were in
     * the spoiled ones. */
    const int64_t missing = summary->frames - frames;
    const bool accounted = lost > 0 && missing > 0 && missing < last_end - stream_start &&
                           (summary->bytes == last_end - stream_start ||
                            (last_end == walk.at && missing < lost + frames / 10));
    if (accounted)
        s->loss_factor = (double)missing / spoiled;
    s->missing_frames = accounted ? 0 : MAX_OF(missing - lost, 0);

    const bool complete = summary->frames > 0 && missing == 0;
    const bool stops_in_frame = last_end < s->part.end && frame_at(s->bytes, last_end).size > 0;
    /* Some encoders count the summary's own frame. */
    if (s->missing_frames > 1 || stops_in_frame)
        s->ending = AUDIO_TRUNCATED;
    else if (complete ? audio_bytes_may_be_sound(s->bytes, last_end, s->part.end)
                      : s->part.end - last_end > MPEG_LONGEST_FRAME)
        s->ending = AUDIO_UNREADABLE;

    s->first_sample = summary->present ? summary->delay + DECODER_DELAY : 0;
    s->last_sample =
        complete ? frames * s->frame_samples - summary->padding + DECODER_DELAY : INT64_MAX;
}

static bool mpeg_open(void *state, audio_bytes *bytes, audio_part *part, vip_error *error) {
    mpeg_state *s = state;
    const int64_t first =
        run_starts_at(bytes, part->start) ? part->start : resynchronise(bytes, part->start + 1);
    part->end = first;
    if (!run_starts_at(bytes, first))
        return vip_fail(error, "it holds no MP3 frames");
    const uint8_t *header = audio_bytes_at(bytes, first, FRAME_HEADER_BYTES);
    const audio_frame frame = mpeg_frame(header);
    part->rate = mpeg_frame_rate(header);
    part->channels = mpeg_frame_channels(header);
    *s = (mpeg_state){.bytes = bytes,
                      .part = *part,
                      .kind = frame.kind,
                      .frame_samples = mpeg_frame_samples(header)};
    const stream_summary summary = read_summary(bytes, first);
    s->walk =
        (frame_walk){.at = summary.present ? first + frame.size : first, .usual_size = frame.size};
    /* Padding may come first, or the rest of a frame that was cut. */
    if (first - part->start > MPEG_LONGEST_FRAME && audio_bytes_hold(bytes, part->start, first, 0))
        s->opening = AUDIO_UNREADABLE;
    survey(s, &summary, first);
    part->end = MAX_OF(s->part.end, first + 1);

    mpg123_init();
    s->decoder = or_exit(mpg123_new(NULL, NULL));
    mpg123_param(s->decoder, MPG123_FLAGS,
                 MPG123_QUIET | MPG123_NO_READAHEAD | MPG123_IGNORE_INFOFRAME, 0);
    mpg123_format_none(s->decoder);
    return (mpg123_format(s->decoder, (long)part->rate, (int)part->channels, MPG123_ENC_FLOAT_32) ==
                MPG123_OK &&
            mpg123_open_feed(s->decoder) == MPG123_OK) ||
           vip_fail(error, "%s", mpg123_strerror(s->decoder));
}

/* NULL if the frame does not decode. */
static const float *decode_frame(const mpeg_state *s, uint32_t size) {
    unsigned char *samples = NULL;
    size_t count = 0;
    int status = mpg123_feed(s->decoder, audio_bytes_at(s->bytes, s->walk.at - size, size), size);
    if (status == MPG123_OK)
        while ((status = mpg123_decode_frame(s->decoder, NULL, &samples, &count)) ==
               MPG123_NEW_FORMAT)
            ;
    const bool whole = count == sizeof(float) * s->frame_samples * s->part.channels;
    return status == MPG123_OK && whole ? (const void *)samples : NULL;
}

static bool mpeg_next(void *state, audio_block *block) {
    mpeg_state *s = state;
    if (s->opening != AUDIO_SOUND) {
        block->fault = s->opening;
        s->opening = AUDIO_SOUND;
        return true;
    }
    const uint32_t size = walk_on(s, &s->walk);
    if (!size) {
        block->fault = s->ending;
        if (s->ending == AUDIO_TRUNCATED)
            block->fault_frames = (uint64_t)s->missing_frames * s->frame_samples;
        return false;
    }
    int64_t lost = frames_lost(s, &s->walk);
    if (lost) /* a frame borrows bits from those before it, and must not take the wrong ones */
        mpg123_open_feed(s->decoder);
    const float *samples = decode_frame(s, size);
    if (!samples) {
        mpg123_open_feed(s->decoder);
        lost++;
    }
    if (lost) {
        block->fault = AUDIO_DAMAGED;
        block->fault_frames = (uint64_t)lost * s->frame_samples;
        s->sample += lost * s->frame_samples;
    }
    if (samples) {
        const int64_t from = CLAMP(s->first_sample - s->sample, 0, s->frame_samples);
        const int64_t to = CLAMP(s->last_sample - s->sample, from, s->frame_samples);
        block->samples = samples + from * s->part.channels;
        block->frames = (size_t)(to - from);
        s->sample += s->frame_samples;
    }
    return true;
}

static void mpeg_close(void *state) {
    mpg123_delete(((mpeg_state *)state)->decoder);
}

const audio_decoder MPEG_DECODER = {sizeof(mpeg_state), mpeg_open, mpeg_next, mpeg_close};
