#include "frontend/host/audio/parts.h"

#include <stdlib.h>
#include <string.h>

static const audio_decoder *const DECODERS[] = {[READ_BY_SNDFILE] = &SNDFILE_DECODER,
                                                [READ_AS_FLAC] = &FLAC_DECODER,
                                                [READ_AS_OGG] = &OGG_DECODER,
                                                [READ_AS_MPEG] = &MPEG_DECODER,
                                                [READ_BY_FFMPEG] = &FFMPEG_DECODER};

/* Bytes of no known format may still have MP3 frames among them. */
static const audio_format UNKNOWN = {"MP3", READ_AS_MPEG, "mp3"};

static void close_decoder(audio_parts *parts) {
    if (parts->state)
        parts->open_decoder->close(parts->state);
    free(parts->state);
    parts->state = NULL;
}

static bool open_decoder(audio_parts *parts, const audio_decoder *decoder, audio_part *part,
                         vip_error *error) {
    close_decoder(parts);
    parts->open_decoder = decoder;
    parts->state = allocate(1, decoder->state_size);
    return decoder->open(parts->state, &parts->bytes, part, error);
}

static bool is_within_limits(const audio_part *part, vip_error *error) {
    if (part->channels < 1 || part->channels > AUDIO_MAX_CHANNELS)
        return vip_fail(error, "it has %u channels; the limit is %d", part->channels,
                        AUDIO_MAX_CHANNELS);
    if (part->rate < TAPE_MIN_RATE || part->rate > TAPE_MAX_RATE)
        return vip_fail(error, "its sample rate is %u Hz; tapes are read at %d to %d Hz",
                        part->rate, TAPE_MIN_RATE, TAPE_MAX_RATE);
    if (part->stated_frames / part->rate > TAPE_MAX_SECONDS)
        return vip_fail(error, "it is longer than the limit of %d hours", TAPE_MAX_SECONDS / 3600);
    return true;
}

/* The decoder that opens the part, or NULL. A container that we know may hold a codec that only
 * ffmpeg does. */
static const audio_decoder *choose_decoder(audio_parts *parts, audio_part *part, vip_error *error) {
    const audio_route route = part->format->route;
    vip_error ours = {0};
    if (route != READ_BY_FFMPEG && open_decoder(parts, DECODERS[route], part, &ours))
        return DECODERS[route];
    if (route == READ_AS_MPEG || route == READ_AS_FLAC) {
        vip_error_set(error, "cannot read it as audio: %s", ours.text);
        return NULL;
    }
    parts->ffmpeg_parts++;
    vip_error theirs;
    if (open_decoder(parts, &FFMPEG_DECODER, part, &theirs))
        return &FFMPEG_DECODER;
    const int length = (int)strlen(ours.text);
    if (length == 0)
        *error = theirs;
    else
        vip_error_set(error, "cannot read it as audio: %.*s; %s",
                      length - (ours.text[length - 1] == '.'), ours.text, theirs.text);
    return NULL;
}

/* Gives its end. */
static int64_t add_part(audio_parts *parts, int64_t start) {
    audio_bytes *bytes = &parts->bytes;
    const size_t size = (size_t)MIN_OF(bytes->size - start, AUDIO_HEAD_BYTES);
    const audio_format *format = audio_format_of(audio_bytes_at(bytes, start, size), size);
    listed_part listed = {.part = {.format = format ? format : &UNKNOWN, .start = start}};
    vip_error error;
    listed.decoder = choose_decoder(parts, &listed.part, &error);
    if (listed.decoder && is_within_limits(&listed.part, &error)) {
        parts->rate = MAX_OF(parts->rate, listed.part.rate);
        parts->channels = MAX_OF(parts->channels, listed.part.channels);
    } else if (format || audio_bytes_may_be_sound(bytes, start, listed.part.end)) {
        listed.decoder = NULL;
        listed.failure = text_copy(format ? error.text : "it is in no known format");
    }
    LIST_ADD(parts->list, listed);
    return listed.part.end;
}

bool audio_parts_find(audio_parts *parts, vip_error *error) {
    audio_bytes *bytes = &parts->bytes;
    for (int64_t at = 0; (at = audio_bytes_skip_tags(bytes, at)) < bytes->size;) {
        if (parts->list.count == AUDIO_MAX_PARTS || parts->ffmpeg_parts == AUDIO_MAX_FFMPEG_PARTS)
            return vip_fail(error,
                            "it is joined from too many files: the limit is %d, or %d if "
                            "they need ffmpeg",
                            AUDIO_MAX_PARTS, AUDIO_MAX_FFMPEG_PARTS);
        at = add_part(parts, at);
    }
    if (parts->list.count > 1) /* a lone part's decoder can stay open */
        close_decoder(parts);
    if (bytes->failure)
        return vip_fail(error, "%s", strerror(bytes->failure));
    if (parts->rate)
        return true;
    for (size_t i = 0; i < parts->list.count; i++)
        if (parts->list.items[i].failure)
            return vip_fail(error, "%s", parts->list.items[i].failure);
    return vip_fail(error, "cannot read it as audio: it holds no sound");
}

/* Opens the part for the second time. Should the file have changed, the part is given up. */
static void reopen(audio_parts *parts, listed_part *listed) {
    audio_part part = listed->part;
    vip_error error = {.text = "the file changed while it was read"};
    if (!open_decoder(parts, listed->decoder, &part, &error) || part.rate != listed->part.rate ||
        part.channels != listed->part.channels) {
        listed->decoder = NULL;
        listed->failure = text_copy(error.text);
    }
}

const audio_part *audio_parts_next(audio_parts *parts, audio_block *block) {
    if (parts->drained) {
        close_decoder(parts);
        parts->current++;
    }
    *block = (audio_block){0};
    parts->drained = false;
    if (parts->current == parts->list.count)
        return NULL;
    listed_part *listed = &parts->list.items[parts->current];
    if (listed->decoder && !parts->state)
        reopen(parts, listed);
    parts->drained = !listed->decoder || !listed->decoder->next(parts->state, block);
    if (listed->failure)
        *block = (audio_block){.fault = AUDIO_UNREADABLE, .cause = listed->failure};
    return &listed->part;
}

void audio_parts_free(audio_parts *parts) {
    close_decoder(parts);
    for (size_t i = 0; i < parts->list.count; i++)
        free(parts->list.items[i].failure);
    free(parts->list.items);
}
