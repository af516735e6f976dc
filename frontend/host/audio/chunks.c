#include "frontend/host/audio/chunks.h"

#include <ctype.h>
#include <string.h>

#include "vip/program/audio_frame.h"

enum { MOST_CHUNKS = 1000, SURE_FRAMES = 8, RF64_LENGTH = 28, AU_OFFSET = 4, AU_LENGTH = 8 };

static const int64_t WRAP = INT64_C(1) << 32;

typedef struct {
    const char *magic, *data_name;
    uint8_t first_chunk, name_size, length_size, alignment;
    bool big_endian;
    bool counts_header; /* in a chunk's length */
} chunk_layout;

static const chunk_layout LAYOUTS[] = {
    {"RIFF", "data", 12, 4, 4, 2, false, false}, {"RF64", "data", 12, 4, 4, 2, false, false},
    {"RIFX", "data", 12, 4, 4, 2, true, false},  {"FORM", "SSND", 12, 4, 4, 2, true, false},
    {"riff", "data", 40, 16, 8, 8, false, true}, {"caff", "data", 8, 4, 8, 1, true, false},
    {".snd", NULL, 0, 4, 4, 1, true, false}};

typedef struct {
    audio_bytes *bytes;
    const chunk_layout *layout;
    int64_t start;
} container;

typedef struct {
    char name[4];
    int64_t length_at;
    size_t length_size;
    int64_t body, length;
} chunk;

static int64_t header_size(const container *c) {
    return c->layout->name_size + c->layout->length_size;
}

/* A length that no file can have reads as 0. */
static int64_t read_length(const container *c, int64_t at, size_t size) {
    uint8_t field[8];
    audio_bytes_copy(c->bytes, at, field, size);
    const uint64_t value = (c->layout->big_endian ? big_endian : little_endian)(field, size);
    const int64_t counted = c->layout->counts_header ? header_size(c) : 0;
    return value >> 48 ? 0 : MAX_OF((int64_t)value - counted, 0);
}

static bool read_chunk(const container *c, int64_t at, chunk *found) {
    *found = (chunk){.length_at = at + c->layout->name_size,
                     .length_size = c->layout->length_size,
                     .body = at + header_size(c)};
    audio_bytes_copy(c->bytes, at, found->name, sizeof found->name);
    found->length = read_length(c, found->length_at, found->length_size);
    for (size_t i = 0; i < sizeof found->name; i++)
        if (!isprint((uint8_t)found->name[i]))
            return false;
    return found->body <= c->bytes->size;
}

static int64_t padded(const container *c, int64_t length) {
    return (length + c->layout->alignment - 1) / c->layout->alignment * c->layout->alignment;
}

static bool find_samples(const container *c, chunk *data) {
    if (!c->layout->data_name) {
        *data = (chunk){.length_at = c->start + AU_LENGTH,
                        .length_size = 4,
                        .body = c->start + read_length(c, c->start + AU_OFFSET, 4),
                        .length = read_length(c, c->start + AU_LENGTH, 4)};
        return data->body > c->start && data->body <= c->bytes->size;
    }
    int64_t at = c->start + c->layout->first_chunk;
    for (size_t i = 0; i < MOST_CHUNKS && read_chunk(c, at, data); i++) {
        if (memcmp(data->name, c->layout->data_name, sizeof data->name) == 0) {
            if (strcmp(c->layout->magic, "RF64") == 0) {
                data->length_at = c->start + RF64_LENGTH;
                data->length_size = 8;
                data->length = read_length(c, data->length_at, data->length_size);
            }
            return true;
        }
        at = data->body + padded(c, data->length);
    }
    return false;
}

/* If the samples are this long, and chunks lead from them to a tag, another file or the end, gives
 * that place. Otherwise 0. */
static int64_t end_if_long(const container *c, const chunk *data, int64_t length) {
    audio_bytes *bytes = c->bytes;
    int64_t at = data->body + length;
    chunk next;
    for (size_t i = 0; i < MOST_CHUNKS && at <= bytes->size; i++) {
        const int64_t aligned = at - length + padded(c, length); /* not every writer pads */
        const int64_t start = audio_bytes_find_start(bytes, at, aligned + 1, NULL);
        if (start <= aligned)
            return start;
        if (frames_follow(mpeg_frame, audio_bytes_at(bytes, aligned, AUDIO_HEAD_BYTES),
                          AUDIO_HEAD_BYTES, SURE_FRAMES))
            return aligned; /* an MP3 without a tag has no signature */
        if (bytes->size - audio_bytes_skip_tags(bytes, aligned) < header_size(c))
            return bytes->size;
        if (!read_chunk(c, aligned, &next))
            break;
        length = next.length;
        at = next.body + length;
    }
    return 0;
}

/* What programs write when they cannot know the length. */
static bool is_placeholder(int64_t length) {
    return (length >= 0x7EFF0000 && length <= 0x8000FFFF) ||
           (length >= 0xFFFF0000 && length < WRAP);
}

static length_correction correction(const container *c, int64_t at, size_t size, int64_t length) {
    length_correction result = {.at = at, .size = size};
    for (size_t i = 0; i < size; i++)
        result.bytes[c->layout->big_endian ? size - 1 - i : i] = (uint8_t)(length >> 8 * i);
    return result;
}

static void correct_lengths(const container *c, const chunk *data, int64_t length,
                            chunk_survey *survey) {
    const bool fits = data->length_size > 4 || data->body + length - c->start < WRAP;
    int64_t whole = survey->end - c->start - header_size(c);
    if (!fits) {
        /* libsndfile takes these for a file that was never closed, and reads to its end. */
        survey->needed_end = data->body + length;
        whole = 8;
        length = c->layout->data_name ? 0 : WRAP - 1;
    }
    survey->corrections[0] = correction(c, data->length_at, data->length_size,
                                        length + (c->layout->counts_header ? header_size(c) : 0));
    if (strncmp(c->layout->magic, "RIF", 3) == 0)
        survey->corrections[1] = correction(c, c->start + 4, 4, whole);
}

chunk_survey survey_chunks(audio_bytes *bytes, int64_t start) {
    container c = {.bytes = bytes, .start = start};
    for (size_t i = 0; i < COUNT_OF(LAYOUTS); i++)
        if (audio_bytes_are(bytes, start, LAYOUTS[i].magic))
            c.layout = &LAYOUTS[i];
    chunk_survey survey = {0};
    chunk data;
    if (!c.layout || !find_samples(&c, &data)) {
        survey.end = survey.needed_end =
            audio_bytes_find_start(bytes, start + 1, bytes->size, NULL);
        return survey;
    }
    int64_t length = data.length;
    while (!(survey.end = end_if_long(&c, &data, length)) && data.body + length < bytes->size)
        length += WRAP;
    if (!survey.end) {
        survey.end = audio_bytes_find_start(bytes, data.body, bytes->size, NULL);
        length = survey.end - data.body;
        if (data.length > length && !is_placeholder(data.length))
            survey.missing_share = (double)(data.length - length) / (double)MAX_OF(length, 1);
    }
    survey.needed_end = survey.end;
    correct_lengths(&c, &data, length, &survey);
    return survey;
}
