#include "frontend/host/audio_reader.h"

#include <ctype.h>
#include <sndfile.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "vip/util.h"

enum { RIFF_HEADER = 12, CHUNK_HEADER = 8, MAX_CHUNKS = 1000, MAX_CHANNELS = 16, BLOCK = 1024 };

/* A length field to be read as `value`. */
typedef struct {
    sf_count_t offset;
    uint32_t value;
} correction;

struct audio_reader {
    tape_audio stream;
    SNDFILE *decoder;
    size_t file_channels;
    int descriptor;
    sf_count_t size, position;
    correction corrections[2];
    size_t correction_count;
};

static bool read_chunk_header(const audio_reader *reader, sf_count_t at, char name[4],
                              uint32_t *length) {
    uint8_t header[CHUNK_HEADER];
    if (pread(reader->descriptor, header, sizeof header, (off_t)at) != CHUNK_HEADER)
        return false;
    memcpy(name, header, 4);
    *length = 0;
    for (size_t i = CHUNK_HEADER; i > 4; i--)
        *length = *length << 8 | header[i - 1];
    return isprint(header[0]) && isprint(header[1]) && isprint(header[2]) && isprint(header[3]);
}

/* Whether chunks follow each other from here to the file's end. */
static bool chunks_reach_end(const audio_reader *reader, sf_count_t at) {
    char name[4];
    uint32_t length = 0;
    for (size_t i = 0; i < MAX_CHUNKS && read_chunk_header(reader, at, name, &length); i++)
        at += CHUNK_HEADER + (sf_count_t)length + length % 2;
    return llabs(reader->size - at) < CHUNK_HEADER;
}

/* A recorder that was interrupted, or wrote to a pipe, leaves a WAV's lengths wrong. Then the
 * samples are taken to run to the end of the file. */
static void correct_lengths(audio_reader *reader) {
    char name[4];
    uint32_t length = 0;
    if (!read_chunk_header(reader, 0, name, &length) || memcmp(name, "RIFF", 4) != 0 ||
        reader->size > UINT32_MAX)
        return;
    reader->corrections[reader->correction_count++] =
        (correction){4, (uint32_t)(reader->size - CHUNK_HEADER)};
    sf_count_t at = RIFF_HEADER;
    for (size_t i = 0; i < MAX_CHUNKS && read_chunk_header(reader, at, name, &length); i++) {
        const sf_count_t next = at + CHUNK_HEADER + length + length % 2;
        if (memcmp(name, "data", 4) == 0) {
            if (!chunks_reach_end(reader, next))
                reader->corrections[reader->correction_count++] =
                    (correction){at + 4, (uint32_t)(reader->size - at - CHUNK_HEADER)};
            return;
        }
        at = next;
    }
}

static sf_count_t file_length(void *context) {
    return ((const audio_reader *)context)->size;
}

static sf_count_t file_tell(void *context) {
    return ((const audio_reader *)context)->position;
}

static sf_count_t file_seek(sf_count_t offset, int whence, void *context) {
    audio_reader *reader = context;
    const sf_count_t origin = whence == SEEK_SET   ? 0
                              : whence == SEEK_CUR ? reader->position
                                                   : reader->size;
    if (offset < -origin || offset > INT64_MAX / 2)
        return -1;
    return reader->position = MIN_OF(origin + offset, reader->size);
}

static sf_count_t file_read(void *buffer, sf_count_t count, void *context) {
    audio_reader *reader = context;
    const sf_count_t got =
        pread(reader->descriptor, buffer, (size_t)count, (off_t)reader->position);
    for (size_t i = 0; i < reader->correction_count; i++)
        for (sf_count_t byte = 0; byte < 4; byte++) {
            const sf_count_t at = reader->corrections[i].offset + byte - reader->position;
            if (at >= 0 && at < got)
                ((uint8_t *)buffer)[at] = (uint8_t)(reader->corrections[i].value >> (8 * byte));
        }
    reader->position += MAX_OF(got, 0);
    return MAX_OF(got, 0);
}

static size_t read_frames(void *context, float *frames, size_t count) {
    const audio_reader *reader = context;
    const bool direct = reader->file_channels <= TAPE_MAX_CHANNELS;
    float wide[BLOCK * MAX_CHANNELS];
    const sf_count_t got = sf_readf_float(reader->decoder, direct ? frames : wide,
                                          (sf_count_t)(direct ? count : MIN_OF(count, BLOCK)));
    for (sf_count_t i = 0; !direct && i < got; i++)
        memcpy(frames + i * TAPE_MAX_CHANNELS, wide + (size_t)i * reader->file_channels,
               TAPE_MAX_CHANNELS * sizeof *frames);
    return (size_t)MAX_OF(got, 0);
}

static bool check_format(const audio_reader *reader, const SF_INFO *info, vip_error *error) {
    if (!reader->decoder)
        return vip_fail(error, "cannot read it as audio: %s", sf_strerror(NULL));
    if (info->channels > MAX_CHANNELS)
        return vip_fail(error, "it has %d channels; the limit is %d", info->channels, MAX_CHANNELS);
    if (info->samplerate < TAPE_MIN_RATE || info->samplerate > TAPE_MAX_RATE)
        return vip_fail(error, "its sample rate is %d Hz; tapes are read at %d to %d Hz",
                        info->samplerate, TAPE_MIN_RATE, TAPE_MAX_RATE);
    if (info->frames != SF_COUNT_MAX && info->frames / info->samplerate > TAPE_MAX_SECONDS)
        return vip_fail(error, "it is longer than the limit of %d hours", TAPE_MAX_SECONDS / 3600);
    return true;
}

audio_reader *audio_open(FILE *file, vip_error *error) {
    audio_reader *reader = allocate(1, sizeof *reader);
    reader->descriptor = fileno(file);
    reader->size = lseek(reader->descriptor, 0, SEEK_END);
    correct_lengths(reader);
    SF_VIRTUAL_IO io = {
        .get_filelen = file_length, .seek = file_seek, .read = file_read, .tell = file_tell};
    SF_INFO info = {0};
    reader->decoder = sf_open_virtual(&io, SFM_READ, &info, reader);
    if (!check_format(reader, &info, error)) {
        audio_close(reader);
        return NULL;
    }
    reader->file_channels = (size_t)info.channels;
    reader->stream =
        (tape_audio){(uint32_t)info.samplerate, (uint32_t)MIN_OF(info.channels, TAPE_MAX_CHANNELS),
                     read_frames, reader};
    return reader;
}

const tape_audio *audio_stream(const audio_reader *reader) {
    return &reader->stream;
}

void audio_close(audio_reader *reader) {
    if (reader->decoder)
        sf_close(reader->decoder);
    free(reader);
}
