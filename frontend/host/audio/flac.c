/* FLAC through libFLAC. Frames are numbered and checked, so a loss is known to the sample. */
#include <FLAC/stream_decoder.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "frontend/host/audio/decoder.h"

enum {
    MAGIC_SIZE = 4,
    BLOCK_HEADER = 4,
    LAST_BLOCK = 0x80,
    HEADER_SIZE = 42, /* the magic and STREAMINFO */
    TOTAL_AT = 21,    /* 36 bits */
    MOST_BLOCKS = 1000
};

/* libFLAC is shown `header`, and then the frames. */
typedef struct {
    audio_bytes *bytes;
    audio_part part;
    uint8_t header[HEADER_SIZE];
    int64_t frames_start;
    int64_t position, decoded_to; /* in what libFLAC is shown */
    int64_t effort_left;
    FLAC__StreamDecoder *decoder;
    FLAC__FrameHeader frame; /* of `samples`; its blocksize is 0 if there are none */
    LIST_OF(float) samples;
    bool met_error;
    int64_t expected, total; /* numbers of samples; the total may be 0, or wrong */
} flac_state;

static int64_t file_offset(const flac_state *s, int64_t position) {
    return s->frames_start + position - HEADER_SIZE;
}

static FLAC__StreamDecoderReadStatus on_read(const FLAC__StreamDecoder *decoder, FLAC__byte *buffer,
                                             size_t *count, void *state) {
    (void)decoder;
    flac_state *s = state;
    const int64_t at = file_offset(s, s->position);
    const bool in_header = s->position < HEADER_SIZE;
    *count = (size_t)CLAMP((in_header ? s->frames_start : s->part.end) - at, 0, (int64_t)*count);
    if (in_header)
        memcpy(buffer, s->header + s->position, *count);
    else
        audio_bytes_copy(s->bytes, at, buffer, *count);
    s->position += (int64_t)*count;
    s->effort_left -= (int64_t)*count;
    return *count ? FLAC__STREAM_DECODER_READ_STATUS_CONTINUE
                  : FLAC__STREAM_DECODER_READ_STATUS_END_OF_STREAM;
}

/* After a bad frame, libFLAC goes back to just past its sync word. */
static FLAC__StreamDecoderSeekStatus on_seek(const FLAC__StreamDecoder *decoder, FLAC__uint64 to,
                                             void *state) {
    (void)decoder;
    flac_state *s = state;
    if (s->effort_left < 0 || to > (uint64_t)s->position)
        return FLAC__STREAM_DECODER_SEEK_STATUS_UNSUPPORTED;
    s->position = (int64_t)to;
    return FLAC__STREAM_DECODER_SEEK_STATUS_OK;
}

static FLAC__StreamDecoderTellStatus on_tell(const FLAC__StreamDecoder *decoder, FLAC__uint64 *at,
                                             void *state) {
    (void)decoder;
    *at = (uint64_t)((const flac_state *)state)->position;
    return FLAC__STREAM_DECODER_TELL_STATUS_OK;
}

static FLAC__StreamDecoderLengthStatus on_length(const FLAC__StreamDecoder *decoder,
                                                 FLAC__uint64 *length, void *state) {
    (void)decoder;
    const flac_state *s = state;
    *length = (uint64_t)(s->part.end - file_offset(s, 0));
    return FLAC__STREAM_DECODER_LENGTH_STATUS_OK;
}

static FLAC__bool is_at_end(const FLAC__StreamDecoder *decoder, void *state) {
    (void)decoder;
    const flac_state *s = state;
    return file_offset(s, s->position) >= s->part.end;
}

/* Some versions write frames of silence for a short gap. The real frame then replaces them. */
static FLAC__StreamDecoderWriteStatus on_frame(const FLAC__StreamDecoder *decoder,
                                               const FLAC__Frame *frame,
                                               const FLAC__int32 *const channels[], void *state) {
    (void)decoder;
    flac_state *s = state;
    s->frame = frame->header;
    const float scale = ldexpf(1, 1 - (int)s->frame.bits_per_sample);
    LIST_RESERVE(s->samples, (size_t)s->frame.blocksize * s->frame.channels);
    float *out = s->samples.items;
    for (uint32_t i = 0; i < s->frame.blocksize; i++)
        for (uint32_t channel = 0; channel < s->frame.channels; channel++)
            *out++ = (float)channels[channel][i] * scale;
    return FLAC__STREAM_DECODER_WRITE_STATUS_CONTINUE;
}

static void on_error(const FLAC__StreamDecoder *decoder, FLAC__StreamDecoderErrorStatus status,
                     void *state) {
    (void)decoder;
    (void)status;
    ((flac_state *)state)->met_error = true;
}

/* False if there is no good frame left. */
static bool decode_frame(flac_state *s) {
    while (!s->frame.blocksize) {
        const bool going =
            FLAC__stream_decoder_process_single(s->decoder) &&
            FLAC__stream_decoder_get_state(s->decoder) < FLAC__STREAM_DECODER_END_OF_STREAM;
        const bool foreign = s->part.rate && (s->frame.sample_rate != s->part.rate ||
                                              s->frame.channels != s->part.channels);
        if (foreign)
            s->frame.blocksize = 0;
        if (!going && !s->frame.blocksize)
            return false;
    }
    FLAC__uint64 at = 0;
    if (FLAC__stream_decoder_get_decode_position(s->decoder, &at))
        s->decoded_to = (int64_t)at;
    return true;
}

/* If the chain of metadata is broken, frames are looked for from its start. */
static int64_t find_frames(audio_bytes *bytes, int64_t start) {
    int64_t at = start + MAGIC_SIZE;
    for (size_t i = 0; i < MOST_BLOCKS && at < bytes->size; i++) {
        uint8_t header[BLOCK_HEADER];
        audio_bytes_copy(bytes, at, header, sizeof header);
        at += BLOCK_HEADER + (int64_t)big_endian(header + 1, 3);
        if (header[0] & LAST_BLOCK) {
            if (at >= start + HEADER_SIZE && audio_bytes_are(bytes, at, "\xFF"))
                return at;
            break;
        }
    }
    return MIN_OF(start + HEADER_SIZE, bytes->size);
}

static bool flac_open(void *state, audio_bytes *bytes, audio_part *part, vip_error *error) {
    flac_state *s = state;
    s->bytes = bytes;
    s->frames_start = find_frames(bytes, part->start);
    part->end = audio_bytes_find_start(bytes, s->frames_start, bytes->size, NULL);
    s->part = (audio_part){.start = part->start, .end = part->end};
    s->effort_left = audio_part_effort(part);

    audio_bytes_copy(bytes, part->start, s->header, HEADER_SIZE);
    memcpy(s->header + MAGIC_SIZE, (uint8_t[]){LAST_BLOCK, 0, 0, 34}, BLOCK_HEADER);
    s->total = (int64_t)(big_endian(s->header + TOTAL_AT, 5) & 0xFFFFFFFFF);
    s->header[TOTAL_AT] &= 0xF0; /* or libFLAC might stop there */
    memset(s->header + TOTAL_AT + 1, 0, 4);

    s->decoder = or_exit(FLAC__stream_decoder_new());
    if (FLAC__stream_decoder_init_stream(s->decoder, on_read, on_seek, on_tell, on_length,
                                         is_at_end, on_frame, NULL, on_error,
                                         s) != FLAC__STREAM_DECODER_INIT_STATUS_OK ||
        !decode_frame(s))
        return vip_fail(error, "it holds no whole FLAC frame");
    part->rate = s->frame.sample_rate;
    part->channels = s->frame.channels;
    s->part = *part;
    if (!s->met_error) /* it may have been cut from a longer stream */
        s->expected = (int64_t)s->frame.number.sample_number;
    return true;
}

static void judge_end(flac_state *s, audio_block *block) {
    const int64_t rest = audio_bytes_skip_tags(s->bytes, file_offset(s, s->decoded_to));
    if (s->expected < s->total || (s->expected > s->total && rest < s->part.end)) {
        block->fault = AUDIO_TRUNCATED;
        block->fault_frames = (uint64_t)MAX_OF(s->total - s->expected, 0);
    } else if (audio_bytes_may_be_sound(s->bytes, rest, s->part.end)) {
        block->fault = AUDIO_UNREADABLE;
    }
}

static bool flac_next(void *state, audio_block *block) {
    flac_state *s = state;
    if (!decode_frame(s)) {
        judge_end(s, block);
        return false;
    }
    const int64_t number = (int64_t)s->frame.number.sample_number;
    *block = (audio_block){.samples = s->samples.items, .frames = s->frame.blocksize};
    if (number != s->expected) {
        audio_block_mark_gap(block, s->expected, number, s->part.rate);
    } else if (s->met_error) {
        block->fault = AUDIO_DOUBTFUL;
        block->fault_frames = block->frames;
    }
    s->expected = number + s->frame.blocksize;
    s->frame.blocksize = 0;
    s->met_error = false;
    return true;
}

static void flac_close(void *state) {
    flac_state *s = state;
    FLAC__stream_decoder_delete(s->decoder);
    free(s->samples.items);
}

const audio_decoder FLAC_DECODER = {sizeof(flac_state), flac_open, flac_next, flac_close};
