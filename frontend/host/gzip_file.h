/* Unpacks gzip as it is read, through zlib. */
#ifndef FRONTEND_HOST_GZIP_FILE_H
#define FRONTEND_HOST_GZIP_FILE_H

#include <string.h>

#include "frontend/host/byte_stream.h"

enum { GZIP_SHORTEST_FILE = 18 };

typedef struct gzip_reader gzip_reader;

static inline bool is_gzip(const byte_list *head) {
    const uint8_t *b = head->items;
    return head->count >= GZIP_SHORTEST_FILE && memcmp(b, "\x1F\x8B\x08", 3) == 0 && b[3] < 0x20 &&
           b[8] <= 4 && (b[9] < 20 || b[9] == 0xFF);
}

/* `head` is what has been read of `packed` so far; it is taken over, and left empty. */
gzip_reader *gzip_open(byte_stream packed, byte_list *head);
byte_stream gzip_stream(gzip_reader *reader);
void gzip_close(gzip_reader *reader);

#endif
