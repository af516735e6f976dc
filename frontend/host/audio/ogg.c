/* One link of an Ogg chain. Pages are checked and say at what time they end, so a loss is known to
 * the sample. */
#include <stdlib.h>
#include <string.h>

#include "frontend/host/audio/decoder.h"
#include "frontend/host/audio/ogg_codec.h"

enum {
    CHECKSUM_AT = 22,
    PAGE_HEADER = 27, /* its last byte counts the segments, whose lengths follow */
    MOST_SEGMENTS = 255,
    LONGEST_PAGE = PAGE_HEADER + MOST_SEGMENTS * 256,
    LONGEST_PACKET = 1 << 25 /* tags may hold a picture */
};

typedef struct {
    audio_bytes *bytes;
    audio_part part;
    int64_t at, effort_left;
    uint8_t page_bytes[LONGEST_PAGE];
    ogg_page page;
    ogg_stream_state stream;
    ogg_codec codec;
    sample_list samples;
    int64_t position; /* in frames, as pages count them */
    bool skipped_bytes, lost_packets, ended;
} ogg_state;

/* Takes up what claims to be a page, and gives its size; 0 if nothing does. */
static int64_t load_page(ogg_state *s, int64_t at) {
    const uint8_t *header = audio_bytes_at(s->bytes, at, PAGE_HEADER + MOST_SEGMENTS);
    if (memcmp(header, "OggS\0", 5) != 0)
        return 0;
    s->page =
        (ogg_page){.header = s->page_bytes, .header_len = PAGE_HEADER + header[PAGE_HEADER - 1]};
    s->page.body = s->page_bytes + s->page.header_len;
    for (long i = PAGE_HEADER; i < s->page.header_len; i++)
        s->page.body_len += header[i];
    const size_t size = (size_t)(s->page.header_len + s->page.body_len);
    memcpy(s->page_bytes, audio_bytes_at(s->bytes, at, size), size);
    return (int64_t)size;
}

static bool page_is_intact(ogg_state *s) {
    const uint64_t stated = little_endian(s->page_bytes + CHECKSUM_AT, 4);
    ogg_page_checksum_set(&s->page);
    return stated == little_endian(s->page_bytes + CHECKSUM_AT, 4);
}

/* Passes the stream its next good page. False if none is left. */
static bool feed_page(ogg_state *s) {
    while (s->at < s->part.end) {
        const int64_t size = load_page(s, s->at);
        if (size && page_is_intact(s)) {
            s->at += size;
            if (s->stream.body_fill - s->stream.body_returned > LONGEST_PACKET)
                ogg_stream_reset(&s->stream);
            if (ogg_stream_pagein(&s->stream, &s->page) == 0)
                return true;
        } else {
            s->skipped_bytes = true;
            s->effort_left -= size;
            s->at += s->effort_left < 0 ? MAX_OF(size, 1) : 1;
        }
    }
    return false;
}

static bool read_headers(ogg_state *s) {
    while (!s->codec.ready) {
        ogg_packet packet;
        const int status = ogg_stream_packetout(&s->stream, &packet);
        if (status < 0 && s->codec.kind == CODEC_OPUS) /* it can do without its tags */
            s->lost_packets = s->codec.ready = true;
        else if (status == 0 ? !feed_page(s)
                             : status < 0 || !ogg_codec_take_header(&s->codec, &packet))
            return false;
    }
    return true;
}

static bool ogg_open(void *state, audio_bytes *bytes, audio_part *part, vip_error *error) {
    ogg_state *s = state;
    s->bytes = bytes;
    /* A link starts with the first page of each of its streams. */
    int64_t at = part->start;
    uint32_t streams = 0;
    for (int64_t size = 0; (size = load_page(s, at)) > 0 && ogg_page_bos(&s->page); at += size)
        streams++;
    part->end = audio_bytes_find_start(bytes, MAX_OF(at, part->start + 1), bytes->size, NULL);
    if (streams != 1)
        return vip_fail(error, streams ? "it holds several Ogg streams at once, as a video does"
                                       : "its Ogg headers are missing");
    s->part = *part;
    s->at = part->start;
    s->effort_left = audio_part_effort(part);
    load_page(s, s->at);
    ogg_stream_init(&s->stream, ogg_page_serialno(&s->page));
    if (!read_headers(s))
        return vip_fail(error, s->codec.kind == CODEC_NONE && s->codec.headers
                                   ? "it is Ogg, but neither Vorbis nor Opus"
                                   : "its Ogg headers are damaged");
    part->rate = s->codec.rate;
    part->channels = s->codec.channels;
    return true;
}

/* Leaves in `samples` what follows the page's last loss, if it has one. */
static void decode_page(ogg_state *s) {
    s->samples.count = 0;
    ogg_packet packet;
    for (int status = 0; (status = ogg_stream_packetout(&s->stream, &packet)) != 0;) {
        if (status < 0 || !ogg_codec_decode(&s->codec, &packet, &s->samples)) {
            ogg_codec_restart(&s->codec);
            s->samples.count = 0;
            s->lost_packets = true;
        }
    }
}

static bool ogg_next(void *state, audio_block *block) {
    ogg_state *s = state;
    const int64_t last_page_end = s->at;
    if (!feed_page(s)) {
        if (!s->ended)
            block->fault = AUDIO_TRUNCATED;
        else if (audio_bytes_may_be_sound(s->bytes, last_page_end, s->part.end))
            block->fault = AUDIO_UNREADABLE;
        return false;
    }
    decode_page(s);
    s->ended = ogg_page_eos(&s->page);
    const int64_t page_end = ogg_page_granulepos(&s->page);
    int64_t frames = (int64_t)(s->samples.count / s->codec.channels);
    const bool timed = page_end >= 0 && page_end < INT64_MAX / 2;
    if (frames == 0)
        return true;
    if (s->lost_packets) {
        const int64_t found = timed ? page_end - frames : 0;
        /* A recording of a broadcast has the headers, and then starts in mid-stream. */
        if (s->position > 0 || s->skipped_bytes)
            audio_block_mark_gap(block, MAX_OF(s->position, s->codec.lead_in), found,
                                 s->codec.rate);
        s->position = MAX_OF(found, 0);
        s->lost_packets = false;
    } else if (s->ended && timed && page_end > s->position) {
        frames = MIN_OF(frames, page_end - s->position);
    }
    const int64_t skipped = CLAMP(s->codec.lead_in - s->position, 0, frames);
    block->samples = s->samples.items + skipped * s->codec.channels;
    block->frames = (size_t)(frames - skipped);
    s->position = timed ? page_end : s->position + frames;
    return true;
}

static void ogg_close(void *state) {
    ogg_state *s = state;
    ogg_codec_free(&s->codec);
    ogg_stream_clear(&s->stream);
    free(s->samples.items);
}

const audio_decoder OGG_DECODER = {sizeof(ogg_state), ogg_open, ogg_next, ogg_close};
