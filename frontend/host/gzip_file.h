/* Unpacks gzip as it is read, through zlib. */
#ifndef FRONTEND_HOST_GZIP_FILE_H
#define FRONTEND_HOST_GZIP_FILE_H

#include "frontend/host/byte_stream.h"

typedef struct gzip_reader gzip_reader;

bool is_gzip(const byte_list *head);

/* `head` is what has been read of `packed` so far; it is taken over, and left empty. */
gzip_reader *gzip_open(byte_stream packed, byte_list *head);
byte_stream gzip_stream(gzip_reader *reader);
void gzip_close(gzip_reader *reader);

#endif
