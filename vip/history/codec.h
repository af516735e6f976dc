/* Tagged blocks of big-endian fields. The same calls write and read, so the two cannot drift. */
#ifndef VIP_HISTORY_CODEC_H
#define VIP_HISTORY_CODEC_H

#include "vip/base/util.h"

typedef struct {
    byte_list *out;                     /* when writing */
    const uint8_t *blocks, *blocks_end; /* when reading */
    const uint8_t *at, *end;            /* within the current block */
    size_t block_start;
    char tag[5];
    char bad_tag[5]; /* of the first block that was missing, short or out of range */
} codec;

/* Starts a block. When reading, a block that is not there reads as zeros and is noted as bad. */
void codec_begin(codec *c, const char *tag);
void codec_end(codec *c);

bool codec_has_block(const codec *c, const char *tag);

/* Writes `value` in `size` bytes and returns it; or returns what it reads, if that is at most
 * `most`. */
uint64_t codec_number(codec *c, uint64_t value, size_t size, uint64_t most);

void codec_bytes(codec *c, uint8_t *bytes, size_t count, uint8_t most);

/* Up to 255 bytes, after their count. */
void codec_text(codec *c, char *text, size_t size);

/* A count of items of `item_size` bytes, which have to fit into the rest of the block. */
size_t codec_count(codec *c, size_t count, size_t item_size);

/* When reading, notes the current block as bad unless the condition holds. */
void codec_require(codec *c, bool condition);

uint64_t read_big_endian(const uint8_t *bytes, size_t size);

/* As in zip and PNG. */
uint32_t crc32_of(const uint8_t *bytes, size_t size);

#endif
