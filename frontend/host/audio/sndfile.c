/* WAV, AIFF and their kin, through libsndfile, which is shown one part with its lengths put right.
 */
#include <math.h>
#include <sndfile.h>
#include <stdio.h>

#include "frontend/host/audio/chunks.h"
#include "frontend/host/audio/decoder.h"

enum { BLOCK_SAMPLES = 1 << 15 };

typedef struct {
    audio_bytes *bytes;
    chunk_survey survey;
    int64_t start, position;
    SNDFILE *file;
    SF_INFO info;
    sf_count_t frames_read;
    float samples[BLOCK_SAMPLES];
} sndfile_state;

static sf_count_t part_length(void *context) {
    const sndfile_state *s = context;
    return s->survey.needed_end - s->start;
}

static sf_count_t part_tell(void *context) {
    return ((const sndfile_state *)context)->position;
}

static sf_count_t part_seek(sf_count_t offset, int whence, void *context) {
    sndfile_state *s = context;
    const sf_count_t origin = whence == SEEK_SET   ? 0
                              : whence == SEEK_CUR ? s->position
                                                   : part_length(s);
    if (offset < -origin || offset > INT64_MAX / 2)
        return -1;
    return s->position = MIN_OF(origin + offset, part_length(s));
}

static sf_count_t part_read(void *buffer, sf_count_t count, void *context) {
    sndfile_state *s = context;
    const int64_t from = s->start + s->position;
    count = CLAMP(count, 0, s->survey.needed_end - from);
    audio_bytes_copy(s->bytes, from, buffer, (size_t)count);
    for (size_t i = 0; i < COUNT_OF(s->survey.corrections); i++) {
        const length_correction *correction = &s->survey.corrections[i];
        for (size_t byte = 0; byte < correction->size; byte++) {
            const int64_t at = correction->at + (int64_t)byte - from;
            if (at >= 0 && at < count)
                ((uint8_t *)buffer)[at] = correction->bytes[byte];
        }
    }
    s->position += count;
    return count;
}

static bool sndfile_open(void *state, audio_bytes *bytes, audio_part *part, vip_error *error) {
    sndfile_state *s = state;
    s->bytes = bytes;
    s->start = part->start;
    s->survey = survey_chunks(bytes, part->start);
    part->end = s->survey.end;
    SF_VIRTUAL_IO io = {
        .get_filelen = part_length, .seek = part_seek, .read = part_read, .tell = part_tell};
    s->file = sf_open_virtual(&io, SFM_READ, &s->info, s);
    if (!s->file)
        return vip_fail(error, "%s", sf_strerror(NULL));
    part->rate = (uint32_t)s->info.samplerate;
    part->channels = (uint32_t)s->info.channels;
    part->stated_frames = s->info.frames == SF_COUNT_MAX ? 0 : (uint64_t)s->info.frames;
    return true;
}

static bool sndfile_next(void *state, audio_block *block) {
    sndfile_state *s = state;
    const bool failed = sf_error(s->file) != SF_ERR_NO_ERROR; /* after the last block's samples */
    const sf_count_t got =
        failed ? 0 : sf_readf_float(s->file, s->samples, BLOCK_SAMPLES / s->info.channels);
    if (got > 0) {
        s->frames_read += got;
        *block = (audio_block){.samples = s->samples, .frames = (size_t)got};
        return true;
    }
    const sf_count_t unread = s->info.frames == SF_COUNT_MAX ? 0 : s->info.frames - s->frames_read;
    const double missing = s->survey.missing_share * (double)s->frames_read + (double)unread;
    if (sf_error(s->file) != SF_ERR_NO_ERROR)
        *block = (audio_block){.fault = AUDIO_UNREADABLE, .cause = sf_strerror(s->file)};
    else if (missing >= 1)
        *block = (audio_block){.fault = AUDIO_TRUNCATED,
                               .fault_frames = (uint64_t)fmin(missing, UINT32_MAX)};
    return false;
}

static void sndfile_close(void *state) {
    const sndfile_state *s = state;
    if (s->file)
        sf_close(s->file);
}

const audio_decoder SNDFILE_DECODER = {sizeof(sndfile_state), sndfile_open, sndfile_next,
                                       sndfile_close};
