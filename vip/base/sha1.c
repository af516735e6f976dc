/* FIPS 180-4, section 6.1. */
#include "vip/base/sha1.h"

#include <stdio.h>
#include <string.h>

enum { BLOCK = 64, LENGTH_BYTES = 8 };

static uint32_t rotate(uint32_t word, uint32_t by) {
    return word << by | word >> (32 - by);
}

static void add_block(uint32_t hash[5], const uint8_t *block) {
    uint32_t w[80];
    for (size_t t = 0; t < 16; t++, block += 4)
        w[t] = (uint32_t)block[0] << 24 | (uint32_t)block[1] << 16 | (uint32_t)block[2] << 8 |
               block[3];
    for (size_t t = 16; t < 80; t++)
        w[t] = rotate(w[t - 3] ^ w[t - 8] ^ w[t - 14] ^ w[t - 16], 1);
    uint32_t a = hash[0], b = hash[1], c = hash[2], d = hash[3], e = hash[4];
    for (size_t t = 0; t < 80; t++) {
        const uint32_t mixed = t < 20   ? ((b & c) | (~b & d)) + 0x5A827999
                               : t < 40 ? (b ^ c ^ d) + 0x6ED9EBA1
                               : t < 60 ? ((b & c) | (b & d) | (c & d)) + 0x8F1BBCDC
                                        : (b ^ c ^ d) + 0xCA62C1D6;
        const uint32_t next = rotate(a, 5) + mixed + e + w[t];
        e = d, d = c, c = rotate(b, 30), b = a, a = next;
    }
    hash[0] += a, hash[1] += b, hash[2] += c, hash[3] += d, hash[4] += e;
}

void sha1_text(const uint8_t *bytes, size_t size, char text[SHA1_TEXT_SIZE]) {
    uint32_t hash[5] = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476, 0xC3D2E1F0};
    const size_t rest = size % BLOCK;
    for (size_t at = 0; at < size - rest; at += BLOCK)
        add_block(hash, bytes + at);
    uint8_t tail[2 * BLOCK] = {0};
    const size_t end = rest < BLOCK - LENGTH_BYTES ? BLOCK : 2 * BLOCK;
    if (rest > 0)
        memcpy(tail, bytes + size - rest, rest);
    tail[rest] = 0x80;
    for (size_t i = 0; i < LENGTH_BYTES; i++)
        tail[end - 1 - i] = (uint8_t)((uint64_t)size * 8 >> 8 * i);
    for (size_t at = 0; at < end; at += BLOCK)
        add_block(hash, tail + at);
    for (size_t i = 0; i < 5; i++)
        snprintf(text + 8 * i, 9, "%08x", (unsigned)hash[i]);
}
