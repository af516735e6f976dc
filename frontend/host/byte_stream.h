/* Bytes that are read once from start to end: from a file, or as they are unpacked. */
#ifndef FRONTEND_HOST_BYTE_STREAM_H
#define FRONTEND_HOST_BYTE_STREAM_H

#include "vip/base/error.h"
#include "vip/base/util.h"

enum { STREAM_BLOCK = 1 << 16 };

typedef struct {
    /* Fills `block` with up to STREAM_BLOCK bytes. A count of 0 is the end. */
    bool (*read)(void *context, uint8_t *block, size_t *count, vip_error *error);
    void *context;
} byte_stream;

/* Appends until there are at least `wanted` bytes in all, or the stream has ended. */
static inline bool stream_read_up_to(byte_stream stream, byte_list *bytes, size_t wanted,
                                     vip_error *error) {
    for (size_t count = 1; count > 0 && bytes->count < wanted; bytes->count += count) {
        LIST_RESERVE(*bytes, bytes->count + STREAM_BLOCK);
        if (!stream.read(stream.context, bytes->items + bytes->count, &count, error))
            return false;
    }
    return true;
}

#endif
