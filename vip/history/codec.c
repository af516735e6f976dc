#include "vip/history/codec.h"

#include <stdio.h>
#include <string.h>

enum { TAG_SIZE = 4, LENGTH_SIZE = 4, BLOCK_HEADER = TAG_SIZE + LENGTH_SIZE };

uint64_t read_big_endian(const uint8_t *bytes, size_t size) {
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | bytes[i];
    return value;
}

uint32_t crc32_of(const uint8_t *bytes, size_t size) {
    uint32_t table[256];
    for (uint32_t i = 0; i < 256; i++) {
        table[i] = i;
        for (size_t bit = 0; bit < 8; bit++)
            table[i] = table[i] >> 1 ^ (table[i] & 1 ? 0xEDB88320 : 0);
    }
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < size; i++)
        crc = crc >> 8 ^ table[(crc ^ bytes[i]) & 0xFF];
    return ~crc;
}

void codec_require(codec *c, bool condition) {
    if (!condition && !c->bad_tag[0])
        memcpy(c->bad_tag, c->tag, sizeof c->tag);
}

/* Its contents, or NULL. Blocks with other tags are passed over. */
static const uint8_t *find_block(const codec *c, const char *tag, size_t *size) {
    for (const uint8_t *at = c->blocks; c->blocks_end - at >= BLOCK_HEADER;
         at += BLOCK_HEADER + *size) {
        *size = (size_t)read_big_endian(at + TAG_SIZE, LENGTH_SIZE);
        if (*size > (size_t)(c->blocks_end - at) - BLOCK_HEADER)
            return NULL;
        if (memcmp(at, tag, TAG_SIZE) == 0)
            return at + BLOCK_HEADER;
    }
    return NULL;
}

bool codec_has_block(const codec *c, const char *tag) {
    size_t size = 0;
    return find_block(c, tag, &size) != NULL;
}

void codec_begin(codec *c, const char *tag) {
    snprintf(c->tag, sizeof c->tag, "%s", tag);
    if (c->out) {
        bytes_append(c->out, tag, TAG_SIZE);
        codec_number(c, 0, LENGTH_SIZE, 0);
        c->block_start = c->out->count;
        return;
    }
    size_t size = 0;
    const uint8_t *contents = find_block(c, tag, &size);
    codec_require(c, contents != NULL);
    c->at = contents ? contents : c->blocks;
    c->end = c->at + (contents ? size : 0);
}

void codec_end(codec *c) {
    for (size_t i = 0; c->out && i < LENGTH_SIZE; i++)
        c->out->items[c->block_start - 1 - i] =
            (uint8_t)((c->out->count - c->block_start) >> 8 * i);
}

uint64_t codec_number(codec *c, uint64_t value, size_t size, uint64_t most) {
    if (c->out) {
        for (size_t i = size; i-- > 0;)
            LIST_ADD(*c->out, (uint8_t)(value >> 8 * i));
        return value;
    }
    const bool present = (size_t)(c->end - c->at) >= size;
    value = present ? read_big_endian(c->at, size) : 0;
    c->at += present ? size : 0;
    codec_require(c, present && value <= most);
    return value <= most ? value : 0;
}

void codec_bytes(codec *c, uint8_t *bytes, size_t count, uint8_t most) {
    for (size_t i = 0; i < count; i++)
        bytes[i] = (uint8_t)codec_number(c, bytes[i], 1, most);
}

void codec_text(codec *c, char *text, size_t size) {
    const size_t length = (size_t)codec_number(c, strlen(text), 1, size - 1);
    codec_bytes(c, (uint8_t *)text, length, UINT8_MAX);
    text[length] = '\0';
}

size_t codec_count(codec *c, size_t count, size_t item_size) {
    return (size_t)codec_number(c, count, 4, c->out ? 0 : (size_t)(c->end - c->at) / item_size);
}
