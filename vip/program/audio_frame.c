#include "vip/program/audio_frame.h"

#include "vip/base/util.h"

enum { MPEG_2_5, MPEG_RESERVED, MPEG_2, MPEG_1 };

static uint32_t mpeg_version(const uint8_t *header) {
    return header[1] >> 3 & 3U;
}

static uint32_t mpeg_layer(const uint8_t *header) {
    return 4 - (header[1] >> 1 & 3U);
}

uint32_t mpeg_frame_samples(const uint8_t *header) {
    const uint32_t layer = mpeg_layer(header);
    return layer == 1 ? 384 : layer == 3 && mpeg_version(header) != MPEG_1 ? 576 : 1152;
}

uint32_t mpeg_frame_rate(const uint8_t *header) {
    static const uint32_t rates[4] = {44100, 48000, 32000};
    return rates[header[2] >> 2 & 3] >> MIN_OF(MPEG_1 - mpeg_version(header), 2);
}

uint32_t mpeg_frame_channels(const uint8_t *header) {
    return header[3] >= 0xC0 ? 1 : 2;
}

audio_frame mpeg_frame(const uint8_t *header) {
    static const uint16_t kilobits[5][16] = {
        {0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448},
        {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
        {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
        {0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256},
        {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}};
    const uint32_t version = mpeg_version(header);
    const uint32_t layer = mpeg_layer(header);
    if (header[0] != 0xFF || header[1] < 0xE0 || version == MPEG_RESERVED || layer > 3)
        return (audio_frame){0};
    const uint32_t row = version == MPEG_1 ? layer - 1 : layer == 1 ? 3 : 4;
    const uint32_t bytes_per_second = 125U * kilobits[row][header[2] >> 4];
    const uint32_t rate = mpeg_frame_rate(header);
    if (!bytes_per_second || !rate)
        return (audio_frame){0};
    const uint32_t slot = layer == 1 ? 4 : 1;
    const uint32_t slots = mpeg_frame_samples(header) * bytes_per_second / rate / slot;
    const bool mono = mpeg_frame_channels(header) == 1;
    return (audio_frame){(slots + (header[2] >> 1 & 1U)) * slot, rate << 3 | layer << 1 | mono};
}

audio_frame adts_frame(const uint8_t *header) {
    const uint32_t size = (header[3] & 3U) << 11 | (uint32_t)header[4] << 3 | header[5] >> 5;
    const uint32_t rate_code = header[2] >> 2 & 15U;
    const bool valid = header[0] == 0xFF && (header[1] & 0xF6) == 0xF0 && rate_code <= 12;
    return (audio_frame){valid && size > FRAME_HEADER_BYTES ? size : 0, header[2]};
}

audio_frame ac3_frame(const uint8_t *header) {
    static const uint16_t kilobits[32] = {32,  40,  48,  56,  64,  80,  96,  112, 128, 160,
                                          192, 224, 256, 320, 384, 448, 512, 576, 640};
    static const uint32_t rates[4] = {48000, 44100, 32000};
    const uint32_t rate = rates[header[4] >> 6];
    if (header[0] != 0x0B || header[1] != 0x77 || !rate)
        return (audio_frame){0};
    const bool enhanced = header[5] >> 3 > 10;
    const uint32_t words =
        enhanced ? ((header[2] & 7U) << 8 | header[3]) + 1
                 : 96000U * kilobits[header[4] >> 1 & 31] / rate + (rate == 44100 && header[4] & 1);
    return (audio_frame){2 * words > FRAME_HEADER_BYTES ? 2 * words : 0, rate};
}

bool frames_follow(frame_parser *parse, const uint8_t *bytes, size_t size, uint32_t count) {
    size_t at = 0;
    for (uint32_t i = 0, kind = 0; i < count; i++) {
        const audio_frame frame =
            at + FRAME_HEADER_BYTES <= size ? parse(bytes + at) : (audio_frame){0};
        if (!frame.size || (i > 0 && frame.kind != kind))
            return false;
        kind = frame.kind;
        at += frame.size;
    }
    return true;
}
