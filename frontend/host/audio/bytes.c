#include "frontend/host/audio/bytes.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum {
    ID3_HEADER = 10,
    ID3_HAS_FOOTER = 0x10,
    OLD_ID3_SIZE = 128,
    APE_HEADER = 32,
    APE_IS_HEADER = 0x20,
    LONGEST_UNKNOWN_TAG = 2048
};

uint64_t big_endian(const uint8_t *bytes, size_t count) {
    return count ? big_endian(bytes, count - 1) << 8 | bytes[count - 1] : 0;
}

uint64_t little_endian(const uint8_t *bytes, size_t count) {
    return count ? little_endian(bytes + 1, count - 1) << 8 | bytes[0] : 0;
}

void audio_bytes_copy(audio_bytes *bytes, int64_t at, void *buffer, size_t count) {
    uint8_t *rest = buffer;
    while (count > 0 && at < bytes->size && !bytes->failure) {
        const ssize_t got = pread(bytes->descriptor, rest, count, (off_t)at);
        if (got > 0) {
            rest += got;
            at += got;
            bytes->reached = at;
            count -= (size_t)got;
        } else if (got == 0 || errno != EINTR) {
            bytes->failure = got == 0 ? EIO : errno;
        }
    }
    memset(rest, 0, count);
}

const uint8_t *audio_bytes_at(audio_bytes *bytes, int64_t at, size_t count) {
    if (at < bytes->window_start || at + (int64_t)count > bytes->window_end) {
        /* Searches step back a little. */
        bytes->window_start = MAX_OF(at - AUDIO_HEAD_BYTES / 4, 0);
        bytes->window_end = bytes->window_start + (int64_t)sizeof bytes->window;
        audio_bytes_copy(bytes, bytes->window_start, bytes->window, sizeof bytes->window);
    }
    return bytes->window + (at - bytes->window_start);
}

bool audio_bytes_are(audio_bytes *bytes, int64_t at, const char *text) {
    return memcmp(audio_bytes_at(bytes, at, strlen(text)), text, strlen(text)) == 0;
}

int64_t audio_bytes_find_start(audio_bytes *bytes, int64_t from, int64_t to, const char *demuxer) {
    while (from < to) {
        const size_t count = (size_t)MIN_OF(to - from, AUDIO_HEAD_BYTES - AUDIO_SIGNATURE_BYTES);
        const size_t found = audio_find_start(
            audio_bytes_at(bytes, from, count + AUDIO_SIGNATURE_BYTES), count, demuxer);
        if (found < count)
            return from + (int64_t)found;
        from += (int64_t)count;
    }
    return to;
}

static int64_t id3_size(const uint8_t *header) {
    if (header[3] < 2 || header[3] > 4 || big_endian(header + 6, 4) & 0x80808080)
        return 0;
    const int64_t size = header[6] << 21 | header[7] << 14 | header[8] << 7 | header[9];
    return size + (header[5] & ID3_HAS_FOOTER ? 2 * ID3_HEADER : ID3_HEADER);
}

static int64_t tag_size(audio_bytes *bytes, int64_t at) {
    const uint8_t *header = audio_bytes_at(bytes, at, APE_HEADER);
    if (memcmp(header, "ID3", 3) == 0)
        return id3_size(header);
    if (memcmp(header, "APETAGEX", 8) == 0)
        return APE_HEADER +
               (header[23] & APE_IS_HEADER ? (int64_t)little_endian(header + 12, 4) : 0);
    return memcmp(header, "TAG", 3) == 0 ? OLD_ID3_SIZE : 0;
}

int64_t audio_bytes_skip_tags(audio_bytes *bytes, int64_t at) {
    for (int64_t size = 0; (size = tag_size(bytes, at)) > 0 && size <= bytes->size - at;)
        at += size;
    return at;
}

bool audio_bytes_hold(audio_bytes *bytes, int64_t from, int64_t to, uint32_t count) {
    for (uint32_t found = 0; from < to; from++)
        if (*audio_bytes_at(bytes, from, 1) && ++found > count)
            return true;
    return false;
}

bool audio_bytes_may_be_sound(audio_bytes *bytes, int64_t from, int64_t to) {
    return audio_bytes_hold(bytes, audio_bytes_skip_tags(bytes, from), to, LONGEST_UNKNOWN_TAG);
}
