#include "frontend/host/gzip_file.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { GZIP_WINDOW = MAX_WBITS + 16 };

/* An endless stream of empty blocks would otherwise be read for ever. */
enum { MOST_BLOCKS_FOR_NOTHING = 256 };

struct gzip_reader {
    byte_stream packed;
    byte_list buffer;
    z_stream inflater;
    bool is_between_members; /* `cat a.gz b.gz` is one file too */
};

/* Three bytes could start a program, so the flags and the system's number have to fit as well. */

gzip_reader *gzip_open(byte_stream packed, byte_list *head) {
    gzip_reader *reader = allocate(1, sizeof *reader);
    reader->packed = packed;
    reader->buffer = *head;
    *head = (byte_list){0};
    reader->inflater =
        (z_stream){.next_in = reader->buffer.items, .avail_in = (uInt)reader->buffer.count};
    return or_exit(inflateInit2(&reader->inflater, GZIP_WINDOW) == Z_OK ? reader : NULL);
}

static bool refill(gzip_reader *reader, vip_error *error) {
    reader->buffer.count = 0;
    const bool ok = stream_read_up_to(reader->packed, &reader->buffer, 1, error);
    reader->inflater.next_in = reader->buffer.items;
    reader->inflater.avail_in = (uInt)reader->buffer.count;
    return ok;
}

static bool read_block(void *context, uint8_t *block, size_t *count, vip_error *error) {
    gzip_reader *reader = context;
    z_stream *z = &reader->inflater;
    z->next_out = block;
    z->avail_out = STREAM_BLOCK;
    for (size_t refills = 0; z->avail_out == STREAM_BLOCK;) {
        if (z->avail_in == 0 && !refill(reader, error))
            return false;
        if (z->avail_in == 0 && reader->is_between_members)
            break;
        /* Old transfers pad a file to a whole block. */
        if (reader->is_between_members && (*z->next_in == 0 || *z->next_in == 0x1A)) {
            z->next_in++;
            z->avail_in--;
        } else {
            const int status = inflate(z, Z_NO_FLUSH);
            reader->is_between_members = status == Z_STREAM_END && inflateReset(z) == Z_OK;
            if (status != Z_OK && status != Z_STREAM_END)
                return vip_fail(error, "the gzip data is %s",
                                status == Z_BUF_ERROR ? "cut short" : "damaged");
        }
        if (z->avail_in == 0 && ++refills > MOST_BLOCKS_FOR_NOTHING)
            return vip_fail(error, "the gzip data goes on and on, and unpacks to nothing");
    }
    *count = STREAM_BLOCK - z->avail_out;
    return true;
}

byte_stream gzip_stream(gzip_reader *reader) {
    return (byte_stream){read_block, reader};
}

void gzip_close(gzip_reader *reader) {
    inflateEnd(&reader->inflater);
    free(reader->buffer.items);
    free(reader);
}
